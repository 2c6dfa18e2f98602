/** A report as tables and figures, and its forms for a terminal and in HTML. */
@NullMarked
package org.viscid.app.report;

import org.jspecify.annotations.NullMarked;
