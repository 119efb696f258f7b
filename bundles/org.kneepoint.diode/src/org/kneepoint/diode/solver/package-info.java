/** Solvers of the single-diode equation. */
@NonNullByDefault
package org.kneepoint.diode.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
