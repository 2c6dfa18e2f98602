/** Spatial discretizations and the semi-discrete system, through which any of them meets any integrator. */
@NullMarked
package org.viscid.api.space;

import org.jspecify.annotations.NullMarked;
