/** Chooses a table's columns by their names, their units and their values. */
@NonNullByDefault
package org.kneepoint.tables.choose;

import org.eclipse.jdt.annotation.NonNullByDefault;
