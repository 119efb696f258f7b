/** Turns a design and its files into an immutable plant, and lists every reason that it cannot. */
@NonNullByDefault
package org.kneepoint.assembly;

import org.eclipse.jdt.annotation.NonNullByDefault;
