/** Runs a study's cases on Apache Spark. */
@NonNullByDefault
package org.kneepoint.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
