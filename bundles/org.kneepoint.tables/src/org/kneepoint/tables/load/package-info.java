/** Reads what a load draws from a logger's or a meter's table. */
@NonNullByDefault
package org.kneepoint.tables.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
