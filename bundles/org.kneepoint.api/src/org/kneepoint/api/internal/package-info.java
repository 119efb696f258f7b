/** What the bundles {@code strings} and {@code circuit} know of each other. It is not API, and may change in any release. */
@NonNullByDefault
package org.kneepoint.api.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
