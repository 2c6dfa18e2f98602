package org.viscid.plugins.hpadaptive;

import java.util.Map;
import org.pf4j.Extension;
import org.viscid.api.Case;
import org.viscid.api.Info;
import org.viscid.api.Option;
import org.viscid.api.Options;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Strategy;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Problem;
import org.viscid.plugins.hpadaptive.control.Budget;
import org.viscid.plugins.hpadaptive.control.GlobalErrorControl;
import org.viscid.plugins.hpadaptive.control.GlobalTolerance;
import org.viscid.plugins.hpadaptive.control.Journal;
import org.viscid.plugins.hpadaptive.control.Methods;
import org.viscid.plugins.hpadaptive.control.RunSequence;
import org.viscid.plugins.hpadaptive.control.Solve;
import org.viscid.plugins.hpadaptive.control.Target;
import org.viscid.plugins.hpadaptive.line.LineRuns;
import org.viscid.plugins.hpadaptive.line.RemeshedRuns;
import org.viscid.plugins.hpadaptive.line.UniformRuns;
import org.viscid.plugins.hpadaptive.plane.ElementRuns;
import org.viscid.plugins.hpadaptive.plane.GridRuns;
import org.viscid.plugins.hpadaptive.plane.PlaneSurvey;

/** Chooses a discretization and an integrator with error control, and refines until the tolerance is met. */
@Extension
public final class HpAdaptive implements Strategy {
    private static final double ABSOLUTE = 1e-6;
    private static final double RELATIVE = 1e-4;

    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", "the largest absolute error at the output times")
            .above(0)
            .orElse(ABSOLUTE)
            .unless("relative_tolerance");
    private static final Option<Double> RELATIVE_TOLERANCE = Option.number(
                    "relative_tolerance",
                    "the same, as a part of each field's own largest size; if you give one of the "
                            + "two, the other has no default")
            .above(0)
            .atMost(0.1)
            .orElse(RELATIVE)
            .unless("tolerance");
    private static final Option<Target.Where> WHERE = Option.choice(
            "where",
            Target.Where.EVERYWHERE,
            "where the tolerance holds: in the whole domain, or at the output points and in the quantities");
    private static final Option<Double> MAX_WORK = Option.number(
                    "max_work",
                    "the limit on the sum of unknowns over all steps; six steps of bdf on an interval count"
                            + " as one, and ten on a grid")
            .above(0)
            .orElse(3e7);

    @Override
    public Info info() {
        return Info.of("hp-adaptive", "Adapts mesh, degree and time step until the error is within a tolerance")
                .withOptions(TOLERANCE, RELATIVE_TOLERANCE, WHERE, MAX_WORK)
                .withFeatures(Feature.values());
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public Case firstMethod(Problem problem, Options options) {

        return Methods.elements(problem, 4, 1e-6).with("mesh", Map.of("use", "uniform", "cells", 4));
    }

    @Override
    public void solve(Workshop workshop, Options options) {
        double absolute = options.find(TOLERANCE).orElse(Double.POSITIVE_INFINITY);
        double relative = options.find(RELATIVE_TOLERANCE).orElse(Double.POSITIVE_INFINITY);
        // The case in a run's summary spells both defaults out, and must give that run again.
        GlobalTolerance tolerance = new GlobalTolerance(
                workshop.problem(), absolute, relative, absolute == ABSOLUTE && relative == RELATIVE);
        Budget budget = new Budget(options.get(MAX_WORK));
        Problem problem = workshop.problem();
        Target target = new Target(workshop, options.get(WHERE), workshop.points());
        if (target.isEmpty()) {
            throw new SolveFailure(
                    "accuracy.where = \"points\" has no points to hold at", "give output.points or output.quantities");
        }
        Solve solve = new Solve(workshop, tolerance, target, budget, new Journal(workshop, tolerance, budget));
        RunSequence attempts;
        if (!(workshop.grid() instanceof LineGrid)) {
            PlaneSurvey survey = new PlaneSurvey(workshop, tolerance);
            attempts = GridRuns.ifSuited(solve, survey).orElseGet(() -> new ElementRuns(solve, survey));
        } else if (Methods.hasHigherDerivatives(problem)) {
            attempts = new UniformRuns(solve);
        } else {
            attempts = Methods.canRestart(problem) ? new LineRuns(solve) : new RemeshedRuns(solve);
        }
        new GlobalErrorControl(workshop, tolerance, target, attempts).climb();
    }
}
