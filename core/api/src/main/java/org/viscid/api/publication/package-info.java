/** The tables of a paper, shipped with its scheme so that they can be recomputed. */
@NullMarked
package org.viscid.api.publication;

import org.jspecify.annotations.NullMarked;
