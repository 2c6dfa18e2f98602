/** Solvers for the nonlinear equations of an implicit stage. */
@NullMarked
package org.viscid.api.solver;

import org.jspecify.annotations.NullMarked;
