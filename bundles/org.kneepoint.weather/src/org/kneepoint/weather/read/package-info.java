/** Readers of weather files. */
@NonNullByDefault
package org.kneepoint.weather.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
