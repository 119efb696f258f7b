/** The tables, charts and pages that present curves and runs. */
@NonNullByDefault
package org.kneepoint.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
