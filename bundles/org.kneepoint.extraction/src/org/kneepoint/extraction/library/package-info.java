/** Module files and lists, and the user's own library. */
@NonNullByDefault
package org.kneepoint.extraction.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
