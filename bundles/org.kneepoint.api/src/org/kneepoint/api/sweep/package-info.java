/** The contract of whatever runs a study's cases. */
@NonNullByDefault
package org.kneepoint.api.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
