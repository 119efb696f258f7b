/** What a converter is to a run, and what it needs of its array. */
@NonNullByDefault
package org.kneepoint.circuit.stage;

import org.eclipse.jdt.annotation.NonNullByDefault;
