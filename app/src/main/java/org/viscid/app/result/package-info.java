/** Result files. */
@NullMarked
package org.viscid.app.result;

import org.jspecify.annotations.NullMarked;
