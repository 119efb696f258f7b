/** Charts, described once and painted the same way on screen and into files. */
@NonNullByDefault
package org.kneepoint.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
