/** Generates the model's Java during the build. */
@NonNullByDefault
package org.kneepoint.codegen;

import org.eclipse.jdt.annotation.NonNullByDefault;
