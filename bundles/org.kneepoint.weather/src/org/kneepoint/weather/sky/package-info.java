/** From the sky to the panel: the sun's place, the split of global light, transposition and cloud flicker. */
@NonNullByDefault
package org.kneepoint.weather.sky;

import org.eclipse.jdt.annotation.NonNullByDefault;
