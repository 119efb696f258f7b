/** Cuts a run into stretches over which light, temperature, shade and loads change along straight lines. */
@NonNullByDefault
package org.kneepoint.simulation.timeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
