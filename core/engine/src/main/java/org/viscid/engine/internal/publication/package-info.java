/** Reads a paper's tables and recomputes them. */
@NullMarked
package org.viscid.engine.internal.publication;

import org.jspecify.annotations.NullMarked;
