/** Contributions, their declared parameters, and the catalogue that finds them. */
@NonNullByDefault
package org.kneepoint.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
