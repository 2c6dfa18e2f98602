package org.viscid.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.problem.Field;
import org.viscid.engine.Simulation;
import org.viscid.input.Text;
import org.viscid.input.internal.Refusal;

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
    private final Optional<ErrorReference.Source> source;

    private final ErrorTime time;

    public Convergence(Study study, Refinement refinement, Optional<ErrorReference.Source> source) {
        this(study, refinement, source, ErrorTime.LAST);
    }

    public Convergence(Study study, Refinement refinement, Optional<ErrorReference.Source> source, ErrorTime time) {
        this.time = time;
        this.study = study;
        this.refinement = refinement;
        this.source = source;
    }

    public Refinement refinement() {
        return refinement;
    }

    /** Throws if a method cannot be refined as asked. */
    public void require(Variant method, Simulation sample, Levels levels) {
        if (sample.resolvedCase().find("accuracy").isPresent()) {
            throw new InputException(
                    "accuracy",
                    "a method that adapts itself has no order to measure; name [mesh], [space] "
                            + "and [time], or use 'viscid compare'");
        }
        if (sample.problem().isSteady() && refinement == Refinement.TIME) {
            throw new InputException("problem.steady", "a steady problem has no time to refine; use --in space");
        }
        ErrorReference.choose(sample, source);
        if (!levels.areChosen()) {
            refinement.apply(study, method, sample);
        }
        for (int level = 0; levels.areChosen() && level < levels.count(); level++) {
            try {
                study.prepare(method.with(levels.at(level, refinement, study, method, sample)));
            } catch (Refusal refusal) {
                // It becomes a row of the table.
            } catch (InputException e) {
                throw e.key().endsWith(".cells") && !levels.cells().isEmpty()
                        ? new InputException("--cells", e.reason())
                        : e;
            }
        }
    }

    public Measured measure(Variant variant, int levels) {
        return measure(variant, Levels.of(levels));
    }

    public Measured measure(Variant variant, Levels levels) {
        List<String> warnings = new ArrayList<>();
        Series runs = levels.areChosen()
                ? Series.run(study, variant, levels, refinement)
                : Series.run(
                        study, variant, levels.count(), simulation -> refinement.apply(study, variant, simulation));
        ErrorReference truth = new ErrorReference(study, refinement, time, warnings::add);
        Series series = new Series(variant, truth.measure(runs.levels(), source));
        IntStream.range(1, series.levels().size())
                .mapToObj(level -> refinement.stalled(
                        series.levels().get(level - 1), series.levels().get(level)))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(cause -> warnings.add(variant.label() + ": the orders are not reliable: " + cause));
        StudyRun finest = series.levels().get(series.levels().size() - 1);
        Optional<ExpectedOrder> expected = expected(series.levels());
        List<String> fields = judged(finest);
        boolean stepFollows = refinement == Refinement.SPACE
                && levels.areChosen()
                && finest.trial().count("dt") < series.trials().get(0).count("dt");
        if (!fields.isEmpty() && !stepFollows) {
            hiddenOrder(finest, fields).ifPresent(warnings::add);
        }
        for (String field : fields) {
            double observed =
                    order(series.trials(), finest.trial().level(), trial -> trial.figure(field, Norm.L2.column()));
            if (expected.isPresent() && expected.get().isMissedBy(observed)) {
                warnings.add(variant.label() + ": the observed order" + of(field, finest) + " in the L2 norm, "
                        + Text.of(observed, 3) + ", is below the claimed "
                        + expected.get().describe());
            }
        }
        return new Measured(series, truth.description(), expected, warnings);
    }

    /** The fields whose errors are above rounding. Derived ones have orders of their own, so they count only alone. */
    private static List<String> judged(StudyRun finest) {
        Set<String> reported = finest.trial().figures().keySet();
        List<String> own = finest.simulation().stream()
                .flatMap(simulation -> simulation.problem().fields().stream())
                .map(Field::name)
                .filter(reported::contains)
                .toList();
        return (own.isEmpty() ? reported : own)
                .stream()
                        .filter(field -> finest.trial().figure(field, Norm.L2_REL.column()) > ROUNDING)
                        .toList();
    }

    private static String of(String field, StudyRun attempt) {
        return attempt.trial().figures().size() > 1 ? " of " + field : "";
    }

    private Optional<ExpectedOrder> expected(List<StudyRun> levels) {
        StudyRun last = levels.get(levels.size() - 1);
        return last.simulation()
                .flatMap(any -> ExpectedOrder.of(refinement, levels.get(Math.max(0, levels.size() - 2)), last));
    }

    /** A double-mesh estimate needs no such test, as the other error is in both of its runs. */
    private Optional<String> hiddenOrder(StudyRun finest, List<String> fields) {
        RunSummary trial = finest.trial();
        boolean together = refinement == Refinement.BOTH
                || finest.simulation().orElseThrow().problem().isSteady()
                || (refinement == Refinement.SPACE
                        && finest.simulation().orElseThrow().stepExponent().isPresent());
        if (together || trial.errorSource().equals(ErrorReference.Source.DOUBLE_MESH.word())) {
            return Optional.empty();
        }
        boolean inTime = refinement == Refinement.TIME;
        Simulation simulation = finest.simulation().orElseThrow();
        Case resolved = simulation.resolvedCase();
        StudyRun other = StudyRun.of(
                study,
                trial.variant()
                        .with(inTime ? Refinement.bisected(resolved) : Refinement.inTime(simulation, resolved, 2, 10)),
                0);
        for (String field : other.trial().isOk() ? fields : List.<String>of()) {
            double t = trial.timeOf(field, Norm.L2).orElseThrow();
            double moved = ErrorReference.distance(
                            finest.result().orElseThrow().at(t),
                            other.result().orElseThrow().at(t),
                            field)
                    .l2();
            double error = trial.figure(field, Norm.L2.column());
            if (moved > HIDDEN * error) {
                return Optional.of(trial.variant().label() + ": the error in " + (inTime ? "space" : "time")
                        + " hides the order" + of(field, finest) + ": refining "
                        + (inTime ? "the mesh" : "the time step")
                        + " moves the finest solution by " + Text.of(moved, 2) + ", and its whole L2 error is "
                        + Text.of(error, 2) + "; refine that first, or use --in both");
            }
        }
        return Optional.empty();
    }

    /** The order shown between a level and the one before; NaN at the first. Under DEGREE it is per unknown. */
    public double order(List<RunSummary> trials, int level, ToDoubleFunction<RunSummary> error) {
        if (level == 0) {
            return Double.NaN;
        }
        RunSummary coarse = trials.get(level - 1);
        RunSummary fine = trials.get(level);
        double ratio = switch (refinement) {
            case SPACE, BOTH -> fine.count(RunSummary.N) / coarse.count(RunSummary.N);
            case TIME ->
                Double.isNaN(fine.count("dt"))
                        ? fine.count("steps") / coarse.count("steps")
                        : coarse.count("dt") / fine.count("dt");
            case DEGREE -> fine.count("unknowns") / coarse.count("unknowns");
        };
        return Math.log(error.applyAsDouble(coarse) / error.applyAsDouble(fine)) / Math.log(ratio);
    }
}
