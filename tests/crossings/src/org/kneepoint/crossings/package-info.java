/** Seeded designs over every contribution, and the rules that each must keep. All of it is under {@code test}. */
@NonNullByDefault
package org.kneepoint.crossings;

import org.eclipse.jdt.annotation.NonNullByDefault;
