/** The runs on an interval. */
@NullMarked
package org.viscid.plugins.hpadaptive.line;

import org.jspecify.annotations.NullMarked;
