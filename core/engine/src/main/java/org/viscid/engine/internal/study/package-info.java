/** Studies: many runs of one case, under refinement, by several methods or over a grid of settings. */
@NullMarked
package org.viscid.engine.internal.study;

import org.jspecify.annotations.NullMarked;
