/** Turns a study into its cases. */
@NonNullByDefault
package org.kneepoint.sweep.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
