/** Writes a circuit as a SPICE netlist. */
@NonNullByDefault
package org.kneepoint.analysis.spice;

import org.eclipse.jdt.annotation.NonNullByDefault;
