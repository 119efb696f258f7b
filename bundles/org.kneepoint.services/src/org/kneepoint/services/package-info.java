/** The catalogue inside an OSGi framework. */
@NonNullByDefault
package org.kneepoint.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
