/** Composes the chosen components and advances them through the output times. */
@NullMarked
package org.viscid.engine.internal.run;

import org.jspecify.annotations.NullMarked;
