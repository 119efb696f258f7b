/** Makes the loads of a plant: their schedules and tables, and how they suit their circuit. */
@NonNullByDefault
package org.kneepoint.assembly.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
