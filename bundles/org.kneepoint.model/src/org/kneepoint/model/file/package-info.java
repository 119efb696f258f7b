/** Reads and writes .kpd files. */
@NonNullByDefault
package org.kneepoint.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
