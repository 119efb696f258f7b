/** Runs designs from other programs. */
@NonNullByDefault
package org.kneepoint.api.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
