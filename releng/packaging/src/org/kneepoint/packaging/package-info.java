/** Turns the bundles that Tycho has gathered into packages for people. */
@NonNullByDefault
package org.kneepoint.packaging;

import org.eclipse.jdt.annotation.NonNullByDefault;
