/** The application, its window, its commands and the welcome page. */
@NonNullByDefault
package org.kneepoint.ui.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
