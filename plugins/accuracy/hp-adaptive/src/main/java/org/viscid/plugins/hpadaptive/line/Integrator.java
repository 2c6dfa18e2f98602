package org.viscid.plugins.hpadaptive.line;

import java.util.Map;
import org.viscid.api.problem.Problem;
import org.viscid.plugins.hpadaptive.control.Methods;

/** The integrators for an interval. */
enum Integrator {
    /** The cheapest, but its high orders are unstable for waves that diffusion hardly damps. */
    BDF(Map.of("use", "bdf", "order", 6), 6),

    /** Stable for waves too. */
    RODAS(Map.of("use", "rodas"), 1);

    /** Above this Peclet number per node, stability and not accuracy limits the steps of BDF. */
    private static final double WAVES = 150;

    @SuppressWarnings("ImmutableEnumChecker") // made by Map.of
    private final Map<String, Object> table;

    private final int stride;

    Integrator(Map<String, Object> table, int stride) {
        this.table = table;

        this.stride = stride;
    }

    /** The one to go on with. BDF would start again from first order, so it has to be clearly better. */
    Integrator next(Problem problem, CoefficientRange transport, int degree) {
        double limit = this == BDF ? WAVES : WAVES / 2;
        return Methods.isInviscid(problem) || transport.peclet() > limit * degree ? RODAS : BDF;
    }

    Map<String, Object> table() {
        return table;
    }

    /**
     * The tolerance of a step that matches a local tolerance in space, for data of this scale. The errors of BDF add up
     * over steps whose number grows like the sixth root of the accuracy. RODAS estimates a lower order than it keeps,
     * which helps unless its estimates are carried along as the error.
     */
    double tolerance(double local, double scale, boolean carried) {
        return local * (this == BDF ? Math.min(0.04, Math.pow(local / scale, 1.0 / 6)) : carried ? 0.2 : 1);
    }

    /** The number of steps that cost as much as one of {@link #RODAS}, and pass between looks at the mesh. */
    int stride() {
        return stride;
    }
}
