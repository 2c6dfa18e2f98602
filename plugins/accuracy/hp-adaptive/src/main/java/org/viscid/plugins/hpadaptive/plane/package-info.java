/** The runs in two dimensions. */
@NullMarked
package org.viscid.plugins.hpadaptive.plane;

import org.jspecify.annotations.NullMarked;
