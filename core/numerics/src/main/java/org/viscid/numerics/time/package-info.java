/** Fixed steps and error control, shared by the integrators: a method supplies one step, and gets a stepper. */
@NullMarked
package org.viscid.numerics.time;

import org.jspecify.annotations.NullMarked;
