/** Building blocks for integrators and nonlinear solvers. */
@NullMarked
package org.viscid.numerics.solver;

import org.jspecify.annotations.NullMarked;
