/** Checks that any tracker's own tests can run. It needs only the API. */
@NonNullByDefault
package org.kneepoint.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
