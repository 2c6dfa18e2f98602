package org.viscid.plugins.hpadaptive.control;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.viscid.api.Case;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.space.Convection;
import org.viscid.numerics.space.DerivativeTerms;

/** The methods that the strategy uses. They are other plugins, which it knows only by id. */
public final class Methods {
    /** The tolerance is absolute; this much relative error is rounding. */
    public static final double RELATIVE = 1e-14;

    private Methods() {}

    /**
     * Continuous elements need the fewest unknowns, but a field that is carried without diffusion needs the upwinding
     * of discontinuous ones.
     */
    public static Case elements(Problem problem, int degree, Map<String, Object> integrator, double... timeTolerances) {

        boolean upwind = problem.domain().dimension() == 1 && isInviscid(problem);
        boolean local = DerivativeTerms.order(problem) > 2
                || (upwind && problem.features().contains(Feature.FIRST_DERIVATIVES));
        Case method = canRestart(problem)
                ? inTime(integrator, timeTolerances)
                : Case.empty().use("time", problem.isSteady() ? "pseudo-transient" : "l1");
        return method.with(
                "space", Map.of("use", local ? "ldg" : upwind ? "modal-dg" : "spectral-element", "degree", degree));
    }

    /** An integrator with an absolute tolerance for each field. */
    public static Case inTime(Map<String, Object> integrator, double[] tolerances) {
        double largest = Vectors.maxNorm(tolerances);
        double[] scales = new double[tolerances.length];
        Arrays.setAll(scales, k -> tolerances[k] / largest);
        Map<String, Object> table = new LinkedHashMap<>(integrator);
        table.put("tolerance", RELATIVE);
        table.put("absolute_tolerance", largest);
        if (Arrays.stream(scales).anyMatch(scale -> scale != 1)) {
            table.put("field_scales", scales);
        }
        return Case.empty().with("time", table);
    }

    /** For a mesh that stays. Where factorizations dominate, as in the plane, BDF needs the fewest. */
    public static Case elements(Problem problem, int degree, double... timeTolerances) {
        return elements(problem, degree, Map.of("use", "bdf"), timeTolerances);
    }

    /** For a solution that no polynomial resolves. */
    public static Case shockCapturing(Problem problem, double timeTolerance) {
        boolean diffuses =
                problem.fields().stream().anyMatch(field -> !field.diffusion().isZero());
        return Case.empty()
                .use("space", "weno")
                .use("time", diffuses ? "rodas" : "ssp-rk3")
                .with("time.tolerance", timeTolerance);
    }

    public static boolean isInviscid(Problem problem) {
        return problem.fields().stream().anyMatch(field -> isInviscid(problem, field));
    }

    public static boolean isInviscid(Problem problem, Field field) {
        return !field.diffuses()
                && (Convection.isConvected(problem, field)
                        || field.derivativeFlux(0).dependsOn(field.variable()));
    }

    /** A system has them too if a field is smoothed only through the slopes of others, as Cahn and Hilliard's is. */
    public static boolean hasHigherDerivatives(Problem problem) {
        return problem.fields().stream()
                .anyMatch(field -> field.order() > 2
                        || field.mixed() > 0
                        || (field.diffuses()
                                && field.diffusion().isZero()
                                && DerivativeTerms.factor(problem, field, 1).isZero()));
    }

    /** A fractional derivative needs the whole past, and a steady problem has no time at which to change the mesh. */
    public static boolean canRestart(Problem problem) {
        return !problem.isSteady() && problem.timeOrder() == 1;
    }
}
