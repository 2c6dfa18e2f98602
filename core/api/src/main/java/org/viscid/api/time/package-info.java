/** Time integrators. */
@NullMarked
package org.viscid.api.time;

import org.jspecify.annotations.NullMarked;
