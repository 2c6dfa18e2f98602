/** One class for each command. */
@NullMarked
package org.viscid.app.command;

import org.jspecify.annotations.NullMarked;
