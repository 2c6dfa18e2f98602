/** Error norms. */
@NullMarked
package org.viscid.engine.internal.norm;

import org.jspecify.annotations.NullMarked;
