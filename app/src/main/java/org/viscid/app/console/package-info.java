/** What is shown on the terminal. */
@NullMarked
package org.viscid.app.console;

import org.jspecify.annotations.NullMarked;
