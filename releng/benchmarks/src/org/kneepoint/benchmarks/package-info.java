/** Measures the figures of docs/performance.md. */
@NonNullByDefault
package org.kneepoint.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
