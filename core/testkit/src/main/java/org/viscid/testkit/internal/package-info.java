/** The conformance checks. They call a component directly, so they need no other plugin. */
@NullMarked
package org.viscid.testkit.internal;

import org.jspecify.annotations.NullMarked;
