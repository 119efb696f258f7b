/** Panel models from ratings. */
@NonNullByDefault
package org.kneepoint.extraction.datasheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
