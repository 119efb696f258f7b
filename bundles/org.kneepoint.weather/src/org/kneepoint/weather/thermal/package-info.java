/** Models of the cells' temperature. */
@NonNullByDefault
package org.kneepoint.weather.thermal;

import org.eclipse.jdt.annotation.NonNullByDefault;
