package org.viscid.engine.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.solution.Errors;
import org.viscid.api.solution.Frame;
import org.viscid.engine.Simulation;
import org.viscid.engine.internal.input.Text;

/** Errors and observed orders of every variant of a study under one kind of refinement. */
public final class Convergence {
    /** If refining the other direction moves the solution by this part of its error, the order is not to be trusted. */
    private static final double HIDDEN = 0.1;

    /** A relative error below this is rounding, which has no order. */
    private static final double ROUNDING = 1e-12;

    /** A series with what its errors are measured against, the order that it claims, and what is doubtful in it. */
    public record Measured(
            Series series, String errorSource, Optional<ExpectedOrder> expected, List<String> warnings) {}

    private final Study study;
    private final Refinement refinement;
    private final Optional<Truth.Source> source;

    public Convergence(Study study, Refinement refinement, Optional<Truth.Source> source) {
        this.study = study;
        this.refinement = refinement;
        this.source = source;
    }

    public Refinement refinement() {
        return refinement;
    }

    /** Throws if a method cannot be refined as asked. */
    public void require(Simulation sample) {
        if (sample.resolvedCase().find("accuracy").isPresent()) {
            throw new InputException(
                    "accuracy",
                    "a method that adapts itself has no order to measure; name [mesh], [space] "
                            + "and [time], or use 'viscid compare'");
        }
        Truth.choose(sample, source);
        refinement.apply(study, study.unswept(0), sample);
    }

    public Measured measure(Variant variant, int levels) {
        List<String> warnings = new ArrayList<>();
        Series runs = Series.run(study, variant, levels, simulation -> refinement.apply(study, variant, simulation));
        Truth truth = new Truth(study, refinement, warnings::add);
        Series series = new Series(variant, truth.measure(runs.levels(), source));
        List<Trial> trials = series.trials();
        if (trials.size() > 1 && refinement.leavesSteps(trials.get(0), trials.get(1))) {
            warnings.add(variant.label() + ": the orders are not reliable: " + Refinement.CLIPPED);
        }
        Attempt finest = series.levels().get(series.levels().size() - 1);
        Optional<ExpectedOrder> expected = expected(series.levels());
        if (finest.trial().error(Norm.L2_REL) > ROUNDING) {
            hiddenOrder(finest).ifPresent(warnings::add);
            double observed = order(series.trials(), finest.trial().level(), trial -> trial.error(Norm.L2));
            if (expected.isPresent() && expected.get().isMissedBy(observed)) {
                warnings.add(variant.label() + ": the observed order in the L2 norm, " + Text.of(observed, 3)
                        + ", is below the claimed " + expected.get().describe());
            }
        }
        return new Measured(series, truth.description(), expected, warnings);
    }

    private Optional<ExpectedOrder> expected(List<Attempt> levels) {
        Optional<Simulation> before = levels.get(Math.max(0, levels.size() - 2)).simulation();
        return levels.get(levels.size() - 1)
                .simulation()
                .flatMap(
                        last -> ExpectedOrder.of(refinement, before.orElse(last).grid(), last));
    }

    /** A double-mesh estimate needs no such test, as the other error is in both of its runs. */
    private Optional<String> hiddenOrder(Attempt finest) {
        Trial trial = finest.trial();
        if (refinement == Refinement.BOTH || trial.errorSource().equals(Truth.Source.DOUBLE_MESH.word())) {
            return Optional.empty();
        }
        boolean inTime = refinement == Refinement.TIME;
        Case resolved = finest.simulation().orElseThrow().resolvedCase();
        Optional<Frame> other = Attempt.of(
                        study,
                        trial.variant()
                                .with(inTime ? Refinement.bisected(resolved) : Refinement.inTime(resolved, 2, 10)),
                        0)
                .end();
        double moved = other.stream()
                .flatMap(frame -> trial.figures().keySet().stream()
                        .map(field -> Truth.distance(finest.end().orElseThrow(), frame, field)))
                .mapToDouble(Errors::l2)
                .max()
                .orElse(0);
        return Optional.of(trial.variant().label() + ": the error in " + (inTime ? "space" : "time")
                        + " hides the order: refining "
                        + (inTime ? "the mesh" : "the time step") + " moves the finest solution by " + Text.of(moved, 2)
                        + ", and its whole L2 error is " + Text.of(trial.error(Norm.L2), 2)
                        + "; refine that first, or use --in both")
                .filter(message -> moved > HIDDEN * trial.error(Norm.L2));
    }

    /** What is being refined, as a number that grows: cells along one axis, steps, or the degree. */
    public double resolution(Trial trial, int dimension) {
        return switch (refinement) {
            case SPACE, BOTH -> dimension == 1 ? trial.count("cells") : Math.sqrt(trial.count("cells") / 2);
            case TIME -> trial.count("steps");
            case DEGREE -> trial.count("degree");
        };
    }

    /** The order shown between a level and the one before; NaN at the first. Under DEGREE it is per unknown. */
    public double order(List<Trial> trials, int level, ToDoubleFunction<Trial> error) {
        if (level == 0) {
            return Double.NaN;
        }
        Trial coarse = trials.get(level - 1);
        Trial fine = trials.get(level);
        double ratio = switch (refinement) {
            case SPACE, BOTH -> 2;
            case TIME -> Double.isNaN(fine.count("dt")) ? fine.count("steps") / coarse.count("steps") : 2;
            case DEGREE -> fine.count("unknowns") / coarse.count("unknowns");
        };
        return Math.log(error.applyAsDouble(coarse) / error.applyAsDouble(fine)) / Math.log(ratio);
    }
}
