/** Quadrature rules and polynomial bases. */
@NullMarked
package org.viscid.numerics.basis;

import org.jspecify.annotations.NullMarked;
