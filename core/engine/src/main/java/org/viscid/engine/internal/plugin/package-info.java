/** Finds components in plugin jars and on the class path. */
@NullMarked
package org.viscid.engine.internal.plugin;

import org.jspecify.annotations.NullMarked;
