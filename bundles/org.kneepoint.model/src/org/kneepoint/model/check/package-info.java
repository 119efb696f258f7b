/** Explains what is wrong with a design, and works out what its wires mean. */
@NonNullByDefault
package org.kneepoint.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
