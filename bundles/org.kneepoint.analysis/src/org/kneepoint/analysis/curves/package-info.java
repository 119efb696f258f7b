/** Families of I-V curves. */
@NonNullByDefault
package org.kneepoint.analysis.curves;

import org.eclipse.jdt.annotation.NonNullByDefault;
