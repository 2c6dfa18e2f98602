/** Strategies that choose and adapt a method until a tolerance is met. */
@NullMarked
package org.viscid.api.accuracy;

import org.jspecify.annotations.NullMarked;
