/** An open design: its edits, its file, its runs and its safety net. */
@NonNullByDefault
package org.kneepoint.ui.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
