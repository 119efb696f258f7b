/** Runs a plant through its weather. */
@NonNullByDefault
package org.kneepoint.engine.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
