/** Reads and writes tables as people save them. */
@NonNullByDefault
package org.kneepoint.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
