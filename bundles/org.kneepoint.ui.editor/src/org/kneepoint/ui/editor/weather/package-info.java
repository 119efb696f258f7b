/** The wizard that imports a weather file. */
@NonNullByDefault
package org.kneepoint.ui.editor.weather;

import org.eclipse.jdt.annotation.NonNullByDefault;
