/** Test problems and measurements for authors of plugins. */
@NullMarked
package org.viscid.testkit;

import org.jspecify.annotations.NullMarked;
