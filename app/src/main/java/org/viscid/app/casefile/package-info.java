/** Case files: TOML to a case, and a key path back to its line. */
@NullMarked
package org.viscid.app.casefile;

import org.jspecify.annotations.NullMarked;
