/**
 * The host's formulas: text becomes a simplified expression graph, which is differentiated and compiled to bytecode.
 * Internal: plugins see only the interfaces of the API.
 */
@NullMarked
package org.viscid.formula;

import org.jspecify.annotations.NullMarked;
