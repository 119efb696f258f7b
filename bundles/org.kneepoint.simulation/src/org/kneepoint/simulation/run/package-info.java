/** Runs a plant through its weather. */
@NonNullByDefault
package org.kneepoint.simulation.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
