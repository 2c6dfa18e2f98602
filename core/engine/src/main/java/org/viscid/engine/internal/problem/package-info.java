/** Turns the tables of a case into a compiled, checked problem. */
@NullMarked
package org.viscid.engine.internal.problem;

import org.jspecify.annotations.NullMarked;
