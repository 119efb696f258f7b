/** The wizard that asks about a new off-grid system. */
@NonNullByDefault
package org.kneepoint.ui.panels.offgrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
