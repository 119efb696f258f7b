/** The commands. */
@NonNullByDefault
package org.kneepoint.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
