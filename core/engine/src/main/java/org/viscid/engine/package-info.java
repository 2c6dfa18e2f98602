/**
 * Viscid as a library: start at {@link org.viscid.engine.Viscid}. The packages below {@code internal} may change at any
 * time.
 */
@NullMarked
package org.viscid.engine;

import org.jspecify.annotations.NullMarked;
