/** What benchmarks/run measures inside the JVM. */
@NullMarked
package org.viscid.benchmarks;

import org.jspecify.annotations.NullMarked;
