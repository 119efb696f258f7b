/** The view in which shade is painted. */
@NonNullByDefault
package org.kneepoint.ui.panels.shade;

import org.eclipse.jdt.annotation.NonNullByDefault;
