/** What a run yields. */
@NullMarked
package org.viscid.api.solution;

import org.jspecify.annotations.NullMarked;
