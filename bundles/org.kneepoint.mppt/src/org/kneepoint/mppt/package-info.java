/** Trackers. */
@NonNullByDefault
package org.kneepoint.mppt;

import org.eclipse.jdt.annotation.NonNullByDefault;
