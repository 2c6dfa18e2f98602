/** How well polynomials on some cells resolve a function or the data. */
@NullMarked
package org.viscid.plugins.hpadaptive.resolution;

import org.jspecify.annotations.NullMarked;
