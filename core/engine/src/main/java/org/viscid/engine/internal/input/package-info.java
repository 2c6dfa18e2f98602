/** Reads and validates the settings of a case, and the data files it names. */
@NullMarked
package org.viscid.engine.internal.input;

import org.jspecify.annotations.NullMarked;
