/** The contract of maximum power point trackers. */
@NonNullByDefault
package org.kneepoint.api.tracking;

import org.eclipse.jdt.annotation.NonNullByDefault;
