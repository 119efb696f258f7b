/** The single-diode equation and the contract of its solvers. */
@NonNullByDefault
package org.kneepoint.api.diode;

import org.eclipse.jdt.annotation.NonNullByDefault;
