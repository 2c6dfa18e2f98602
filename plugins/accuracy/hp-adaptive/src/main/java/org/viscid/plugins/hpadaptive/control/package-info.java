/** The tolerance, the estimate from successive runs, and what all runs share. */
@NullMarked
package org.viscid.plugins.hpadaptive.control;

import org.jspecify.annotations.NullMarked;
