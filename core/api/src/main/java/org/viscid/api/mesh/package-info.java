/** Meshes and the grids they make. */
@NullMarked
package org.viscid.api.mesh;

import org.jspecify.annotations.NullMarked;
