package org.viscid.plugins.hpadaptive;

import java.util.Map;
import org.viscid.api.Case;
import org.viscid.api.problem.Problem;

/** The methods that the strategy uses. They are other plugins, which it knows only by id. */
final class Methods {
    /** The tolerance is absolute; this much relative error is rounding. */
    private static final double RELATIVE = 1e-14;

    private Methods() {}

    /**
     * Continuous elements need the fewest unknowns, but a field that is carried without diffusion needs the upwinding
     * of discontinuous ones. On a line the mesh changes often, and a one-step method restarts at no cost. In the plane
     * factorizations dominate, and BDF needs the fewest.
     */
    static Case elements(Problem problem, int degree, double timeTolerance) {
        boolean line = problem.domain().dimension() == 1;
        return Case.empty()
                .with(
                        "space",
                        Map.of("use", line && isInviscid(problem) ? "modal-dg" : "spectral-element", "degree", degree))
                .use("time", line ? "rodas" : "bdf")
                .with("time.tolerance", RELATIVE)
                .with("time.absolute_tolerance", timeTolerance);
    }

    /** For a solution that no polynomial resolves. */
    static Case shockCapturing(Problem problem) {
        boolean diffuses =
                problem.fields().stream().anyMatch(field -> !field.diffusion().isZero());
        return Case.empty()
                .use("space", "weno")
                .use("time", diffuses ? "rodas" : "ssp-rk3")
                .with("time.tolerance", 1e-4);
    }

    static boolean isInviscid(Problem problem) {
        return problem.fields().stream()
                .anyMatch(field -> field.diffusion().isZero()
                        && (field.flux(0).dependsOnInputs()
                                || !field.velocity(0).isZero()));
    }
}
