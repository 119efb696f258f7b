/** The views of results: curves, energy and runs. */
@NonNullByDefault
package org.kneepoint.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
