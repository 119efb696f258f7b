/** The user's plug-ins: installing them, and loading each so that its faults stop nothing else. */
@NonNullByDefault
package org.kneepoint.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
