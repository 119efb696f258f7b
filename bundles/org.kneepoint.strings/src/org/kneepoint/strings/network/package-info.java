/** Solves any series and parallel network of cells and bypass diodes, and finds every peak of its power. */
@NonNullByDefault
package org.kneepoint.strings.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
