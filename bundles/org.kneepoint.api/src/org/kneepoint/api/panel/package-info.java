/** The contract of panel models. */
@NonNullByDefault
package org.kneepoint.api.panel;

import org.eclipse.jdt.annotation.NonNullByDefault;
