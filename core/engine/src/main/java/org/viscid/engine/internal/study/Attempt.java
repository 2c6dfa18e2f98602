package org.viscid.engine.internal.study;

import java.util.Optional;
import java.util.Set;
import org.viscid.api.InputException;
import org.viscid.api.solution.Frame;
import org.viscid.engine.PluginFault;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/** A trial with the simulation and result behind it, which it lacks if the variant could not be run. */
public record Attempt(Trial trial, Optional<Simulation> simulation, Optional<Result> result) {
    /** Runs a variant. Whatever goes wrong is a fact about this run, so that a study goes on. */
    public static Attempt of(Study study, Variant variant, int level) {
        try {
            return of(variant, level, study.prepare(variant));
        } catch (InputException e) {
            return without(Trial.without(variant, level, Trial.Status.REFUSED, e.reason()));
        } catch (RuntimeException e) {
            return fault(variant, level, e);
        }
    }

    /** Runs a variant that has been prepared. */
    public static Attempt of(Variant variant, int level, Simulation simulation) {
        try {
            Result result = simulation.run();
            return new Attempt(
                    Trial.of(variant, level, simulation, result), Optional.of(simulation), Optional.of(result));
        } catch (RuntimeException e) {
            return fault(variant, level, e);
        }
    }

    private static Attempt fault(Variant variant, int level, RuntimeException error) {
        return without(Trial.without(
                variant,
                level,
                Trial.Status.FAILED,
                error instanceof PluginFault
                        ? String.valueOf(error.getMessage())
                        : "a fault in Viscid or a plugin: " + error));
    }

    private static Attempt without(Trial trial) {
        return new Attempt(trial, Optional.empty(), Optional.empty());
    }

    Attempt with(Trial changed) {
        return new Attempt(changed, simulation, result);
    }

    /** The solution at the last output time, if the run succeeded. */
    public Optional<Frame> end() {
        return result.filter(any -> trial.isOk()).map(Trial::last);
    }

    /** With the errors against the problem's exact solution, in the fields that have one. */
    public Attempt withExactErrors(Set<Norm> norms) {
        return end().map(frame -> with(trial.withErrors(Truth.Source.EXACT.word(), norms, frame::errors)))
                .orElse(this);
    }
}
