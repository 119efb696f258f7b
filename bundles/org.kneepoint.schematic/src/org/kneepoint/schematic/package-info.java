/** A design as a drawing: its geometry, wire routes and symbols, for the screen and for files. */
@NonNullByDefault
package org.kneepoint.schematic;

import org.eclipse.jdt.annotation.NonNullByDefault;
