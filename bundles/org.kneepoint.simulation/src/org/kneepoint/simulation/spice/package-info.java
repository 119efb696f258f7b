/** Writes a circuit as a SPICE netlist. */
@NonNullByDefault
package org.kneepoint.simulation.spice;

import org.eclipse.jdt.annotation.NonNullByDefault;
