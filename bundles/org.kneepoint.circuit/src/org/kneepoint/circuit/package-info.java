/** The way into a converter's equations, whichever contract it was written to. */
@NonNullByDefault
package org.kneepoint.circuit;

import org.eclipse.jdt.annotation.NonNullByDefault;
