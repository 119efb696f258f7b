/** Weather, and the contracts of its readers and generators. */
@NonNullByDefault
package org.kneepoint.api.weather;

import org.eclipse.jdt.annotation.NonNullByDefault;
