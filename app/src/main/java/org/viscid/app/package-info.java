/** The command line. Nothing here is API: scripts use the commands and the result files. */
@NullMarked
package org.viscid.app;

import org.jspecify.annotations.NullMarked;
