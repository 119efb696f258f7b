/** A converter that has settled: ideal and tracking fidelity. */
@NonNullByDefault
package org.kneepoint.circuit.steady;

import org.eclipse.jdt.annotation.NonNullByDefault;
