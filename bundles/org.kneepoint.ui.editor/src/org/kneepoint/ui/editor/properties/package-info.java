/** Forms made from declared parameters. */
@NonNullByDefault
package org.kneepoint.ui.editor.properties;

import org.eclipse.jdt.annotation.NonNullByDefault;
