/** Formulas: functions of position, time and fields that can be combined, differentiated and evaluated. */
@NullMarked
package org.viscid.api.formula;

import org.jspecify.annotations.NullMarked;
