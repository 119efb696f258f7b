/** Reads the times of a table's rows, however it states them. */
@NonNullByDefault
package org.kneepoint.tables.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
