package org.viscid.api;

/** A property that a component says it has, and that the conformance checks then test. More may be added. */
public enum Claim {
    /** A discretization keeps the integral of a field in flux form between closed walls or periodic ends. */
    CONSERVATIVE,
    /** An integrator amplifies no decaying or oscillating mode, at any step. */
    A_STABLE,
    /** An integrator is A-stable, and removes a very stiff mode in one step. */
    L_STABLE
}
