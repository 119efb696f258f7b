/** Reads or generates the weather that a design names, and turns it to the panels. */
@NonNullByDefault
package org.kneepoint.assembly.weather;

import org.eclipse.jdt.annotation.NonNullByDefault;
