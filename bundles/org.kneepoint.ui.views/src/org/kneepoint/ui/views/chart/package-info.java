/** A chart on screen, with its cursor, zoom and export. */
@NonNullByDefault
package org.kneepoint.ui.views.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
