/** Panel models: from light and temperature to the five numbers of the diode equation. */
@NonNullByDefault
package org.kneepoint.diode.panel;

import org.eclipse.jdt.annotation.NonNullByDefault;
