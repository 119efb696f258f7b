/** Runs a study's cases. */
@NonNullByDefault
package org.kneepoint.sweep.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
