/** The problem, stated without reference to any scheme. */
@NullMarked
package org.viscid.api.problem;

import org.jspecify.annotations.NullMarked;
