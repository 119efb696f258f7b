/** Converters during a run, at each fidelity. */
@NonNullByDefault
package org.kneepoint.simulation.stage;

import org.eclipse.jdt.annotation.NonNullByDefault;
