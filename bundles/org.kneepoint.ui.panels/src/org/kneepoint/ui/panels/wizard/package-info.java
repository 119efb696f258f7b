/** The New Panel wizard, and the library inside it. */
@NonNullByDefault
package org.kneepoint.ui.panels.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
