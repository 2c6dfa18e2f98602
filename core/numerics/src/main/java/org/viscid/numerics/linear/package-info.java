/** Vectors, band matrices, their factorization, and mass matrices. */
@NullMarked
package org.viscid.numerics.linear;

import org.jspecify.annotations.NullMarked;
