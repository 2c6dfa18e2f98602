/** A direct solver for the large sparse systems of schemes in the plane. */
@NullMarked
package org.viscid.numerics.sparse;

import org.jspecify.annotations.NullMarked;
