/** Discontinuous elements on a line: a scheme states its weak form as formulas, and gets F and its Jacobian. */
@NullMarked
package org.viscid.numerics.element;

import org.jspecify.annotations.NullMarked;
