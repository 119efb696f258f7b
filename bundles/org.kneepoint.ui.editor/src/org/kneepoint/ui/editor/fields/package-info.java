/** The rows of which every form is made. */
@NonNullByDefault
package org.kneepoint.ui.editor.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
