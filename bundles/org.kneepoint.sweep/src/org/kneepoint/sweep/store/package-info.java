/** Keeps a study's results on disk, and reads them back. */
@NonNullByDefault
package org.kneepoint.sweep.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
