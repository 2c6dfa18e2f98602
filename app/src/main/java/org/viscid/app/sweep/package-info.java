/** The runs of a sweep: their store, and their execution here or on Slurm. */
@NullMarked
package org.viscid.app.sweep;

import org.jspecify.annotations.NullMarked;
