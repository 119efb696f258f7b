/** Arrays that follow the light through a run and are solved at each step, without allocating where they can. */
@NonNullByDefault
package org.kneepoint.strings.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
