/** The Sweep view. */
@NonNullByDefault
package org.kneepoint.ui.views.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
