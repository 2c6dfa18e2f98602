/** What every extension shares: its description, the case that selects it, and the two ways a run can end badly. */
@NullMarked
package org.viscid.api;

import org.jspecify.annotations.NullMarked;
