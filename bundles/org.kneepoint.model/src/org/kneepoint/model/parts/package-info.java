/** What the parts of a design are, which parameters they take, and how they are edited. */
@NonNullByDefault
package org.kneepoint.model.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
