/** Trackers in C, behind the header kneepoint_tracker.h. */
@NonNullByDefault
package org.kneepoint.plugins.firmware;

import org.eclipse.jdt.annotation.NonNullByDefault;
