/** Weather with no file. */
@NonNullByDefault
package org.kneepoint.weather.generate;

import org.eclipse.jdt.annotation.NonNullByDefault;
