/** A report as LaTeX: tables in booktabs, figures in pgfplots, and sources for BibTeX. */
@NullMarked
package org.viscid.app.report.latex;

import org.jspecify.annotations.NullMarked;
