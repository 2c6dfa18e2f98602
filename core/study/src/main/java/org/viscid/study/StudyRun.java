package org.viscid.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.solution.Errors;
import org.viscid.api.solution.Frame;
import org.viscid.engine.PluginFault;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.input.internal.Refusal;

/**
 * A trial with the simulation and result behind it, which it lacks if the variant could not be run.
 *
 * @param shortOfMemory whether a larger heap might have made it succeed
 */
public record StudyRun(
        RunSummary trial, Optional<Simulation> simulation, Optional<Result> result, boolean shortOfMemory) {
    /** Runs a variant. Whatever goes wrong is a fact about this run, so that a study goes on. */
    public static StudyRun of(Study study, Variant variant, int level) {
        return of(study, variant, level, variant::content);
    }

    /** The same for another case of the variant, which may itself fail to be made. */
    static StudyRun of(Study study, Variant variant, int level, Supplier<Case> content) {
        try {
            Variant own = variant.with(content.get());
            return solve(own, level, study.prepare(own));
        } catch (InputException e) {

            String reason = e instanceof Refusal ? e.reason() : e.getMessage();
            return without(
                    RunSummary.without(variant, level, RunSummary.Status.REFUSED, reason),
                    e instanceof Refusal refusal && refusal.isForMemory());
        } catch (RuntimeException e) {
            return fault(variant, level, e);
        } catch (OutOfMemoryError e) {
            return outOfMemory(variant, level);
        }
    }

    private static StudyRun solve(Variant variant, int level, Simulation simulation) {
        Result result = simulation.run();
        return new StudyRun(
                RunSummary.of(variant, level, simulation, result), Optional.of(simulation), Optional.of(result), false);
    }

    public static StudyRun outOfMemory(Variant variant, int level) {
        return without(RunSummary.without(variant, level, RunSummary.Status.FAILED, Viscid.outOfMemoryReason()), true);
    }

    private static StudyRun fault(Variant variant, int level, RuntimeException error) {
        return without(
                RunSummary.without(
                        variant,
                        level,
                        RunSummary.Status.FAILED,
                        error instanceof PluginFault
                                ? String.valueOf(error.getMessage())
                                : "a fault in Viscid or a plugin: " + error),
                false);
    }

    private static StudyRun without(RunSummary trial, boolean shortOfMemory) {
        return new StudyRun(trial, Optional.empty(), Optional.empty(), shortOfMemory);
    }

    StudyRun with(RunSummary changed) {
        return new StudyRun(changed, simulation, result, shortOfMemory);
    }

    /** The solution at the last output time, if the run succeeded. */
    public Optional<Frame> end() {
        return result.filter(any -> trial.isOk()).map(RunSummary::last);
    }

    /** With the errors against the problem's exact solution, in the fields that have one. */
    public StudyRun withExactErrors(Set<Norm> norms) {
        return withErrors(ErrorReference.Source.EXACT, norms, Frame::errors);
    }

    /** With the errors of each frame and field, if the run succeeded. */
    StudyRun withErrors(
            ErrorReference.Source source, Set<Norm> norms, BiFunction<Frame, String, Optional<Errors>> errors) {
        Map<Double, Frame> frames = new HashMap<>();
        result.ifPresent(solved -> solved.frames().forEach(frame -> frames.put(frame.time(), frame)));
        return trial.isOk()
                ? with(trial.withErrors(
                        source.word(), norms, (t, field) -> errors.apply(Objects.requireNonNull(frames.get(t)), field)))
                : this;
    }

    StudyRun at(ErrorTime time) {
        return with(trial.at(time));
    }
}
