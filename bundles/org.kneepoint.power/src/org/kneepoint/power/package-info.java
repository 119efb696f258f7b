/** Converters, batteries and loads. */
@NonNullByDefault
package org.kneepoint.power;

import org.eclipse.jdt.annotation.NonNullByDefault;
