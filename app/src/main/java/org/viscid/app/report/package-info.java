/** A report as tables and figures, and its forms in HTML, LaTeX and BibTeX. */
@NullMarked
package org.viscid.app.report;

import org.jspecify.annotations.NullMarked;
