/** Arrays of panels, cell by cell: their layout, their shade, and the network that they make. */
@NonNullByDefault
package org.kneepoint.strings.array;

import org.eclipse.jdt.annotation.NonNullByDefault;
