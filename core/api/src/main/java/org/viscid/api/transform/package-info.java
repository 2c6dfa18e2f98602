/** Changes of variables that are made before discretizing and undone at each output. */
@NullMarked
package org.viscid.api.transform;

import org.jspecify.annotations.NullMarked;
