/** The design editor, with its outline and its list of problems. */
@NonNullByDefault
package org.kneepoint.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
