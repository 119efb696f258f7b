/** The contracts of converters, batteries and loads. */
@NonNullByDefault
package org.kneepoint.api.power;

import org.eclipse.jdt.annotation.NonNullByDefault;
