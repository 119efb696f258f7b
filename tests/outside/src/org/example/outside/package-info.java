/** Converters, a battery, a sky and a cell temperature that Kneepoint does not ship, written on its API alone. */
@NonNullByDefault
package org.example.outside;

import org.eclipse.jdt.annotation.NonNullByDefault;
