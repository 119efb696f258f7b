/** Families of I-V curves. */
@NonNullByDefault
package org.kneepoint.simulation.curves;

import org.eclipse.jdt.annotation.NonNullByDefault;
