/** Turns a design into immutable plain Java, which any thread can run. */
@NonNullByDefault
package org.kneepoint.simulation.plant;

import org.eclipse.jdt.annotation.NonNullByDefault;
