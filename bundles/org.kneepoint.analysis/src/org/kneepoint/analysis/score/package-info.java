/** Scores trackers in steady light, on ramps after EN 50530, and under shade. */
@NonNullByDefault
package org.kneepoint.analysis.score;

import org.eclipse.jdt.annotation.NonNullByDefault;
