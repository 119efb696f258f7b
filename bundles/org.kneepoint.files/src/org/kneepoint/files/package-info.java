/** The one way in and the one way out for users' files. */
@NonNullByDefault
package org.kneepoint.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
