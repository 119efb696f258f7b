/** Makes a wired off-grid design from a few answers, and suggests the sizes that were left open. */
@NonNullByDefault
package org.kneepoint.assembly.offgrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
