/** What the report of each command shows. */
@NullMarked
package org.viscid.app.view;

import org.jspecify.annotations.NullMarked;
