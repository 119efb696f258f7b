/** Cuts a run into segments over which light, temperature, shade and loads change along straight lines. */
@NonNullByDefault
package org.kneepoint.engine.timeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
