/** Writes a converter's netlist for ngspice. */
@NonNullByDefault
package org.kneepoint.circuit.spice;

import org.eclipse.jdt.annotation.NonNullByDefault;
