/** The contracts of what gets a panel's model from a datasheet, measurements or a module file. */
@NonNullByDefault
package org.kneepoint.api.extraction;

import org.eclipse.jdt.annotation.NonNullByDefault;
