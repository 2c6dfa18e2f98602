/** Building blocks for spatial discretizations. */
@NullMarked
package org.viscid.numerics.space;

import org.jspecify.annotations.NullMarked;
