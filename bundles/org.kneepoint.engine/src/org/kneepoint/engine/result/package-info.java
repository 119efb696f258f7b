/** What a run gives: totals by day, and traces. */
@NonNullByDefault
package org.kneepoint.engine.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
