/** A converter with its inductors and capacitors: averaged and switched fidelity. */
@NonNullByDefault
package org.kneepoint.circuit.dynamic;

import org.eclipse.jdt.annotation.NonNullByDefault;
