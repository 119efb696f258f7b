/** Derives a converter's equations from its netlist. Every fidelity starts from these. */
@NonNullByDefault
package org.kneepoint.circuit.netlist;

import org.eclipse.jdt.annotation.NonNullByDefault;
