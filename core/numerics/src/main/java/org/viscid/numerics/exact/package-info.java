/** Exact solutions that no formula expresses. */
@NullMarked
package org.viscid.numerics.exact;

import org.jspecify.annotations.NullMarked;
