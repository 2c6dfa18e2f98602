package org.viscid.api;

import org.viscid.api.mesh.LineGrid;
import org.viscid.api.space.Limiter;
import org.viscid.api.space.OwnStep;

/** A property that a component says it has, and that the conformance checks then test. More may be added. */
public enum Claim {
    /** A discretization keeps the integral of a field in flux form between closed walls or periodic ends. */
    CONSERVATIVE,
    /** An integrator amplifies no decaying or oscillating mode, at any step. */
    A_STABLE,
    /** An integrator is A-stable, and removes a very stiff mode in one step. */
    L_STABLE,
    /** A discretization converges faster than any power of the cell width.  */
    SPECTRAL,
    /** An integrator takes the steps of a system's {@link OwnStep}. */
    DRIVES_OWN_STEP,
    /** An integrator applies a system's {@link Limiter} after each stage. */
    APPLIES_LIMITER,
    /**
     * A discretization follows a {@link LineGrid#moving} grid, if there is no symmetry and the capacities are constant
     * between nodes at rest.
     */
    MOVING_MESH
}
