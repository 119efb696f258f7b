/** The charts and summaries of a study. */
@NonNullByDefault
package org.kneepoint.report.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
