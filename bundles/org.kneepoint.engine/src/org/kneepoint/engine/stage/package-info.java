/** Converters during a run, at each fidelity. */
@NonNullByDefault
package org.kneepoint.engine.stage;

import org.eclipse.jdt.annotation.NonNullByDefault;
