/** What the editor and the views share. */
@NonNullByDefault
package org.kneepoint.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
