/** A design as immutable plain Java, which any thread can run. */
@NonNullByDefault
package org.kneepoint.engine.plant;

import org.eclipse.jdt.annotation.NonNullByDefault;
