/** Takes a circuit through its run step by step, with its trackers, charger and loads in the loop. */
@NonNullByDefault
package org.kneepoint.engine.loop;

import org.eclipse.jdt.annotation.NonNullByDefault;
