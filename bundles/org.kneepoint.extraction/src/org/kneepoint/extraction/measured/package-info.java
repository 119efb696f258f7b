/** Panel models from measured curves and matrices. */
@NonNullByDefault
package org.kneepoint.extraction.measured;

import org.eclipse.jdt.annotation.NonNullByDefault;
