package org.viscid.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.viscid.api.Case;
import org.viscid.api.Claim;
import org.viscid.api.InputException;
import org.viscid.api.SolveFailure;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.StabilityFunction;
import org.viscid.engine.PluginFault;
import org.viscid.engine.Simulation;
import org.viscid.numerics.time.Rate;
import org.viscid.numerics.time.SpectralRadius;

/** Shortens a fixed step as far as a finer mesh needs. */
final class StepRefinement {
    /** The power iteration may fall this short of the spectral radius. */
    private static final double MARGIN = 1.05;

    private static final int MOST_HALVINGS = 16;

    private StepRefinement() {}

    /**
     * Takes a run, and its case with so many times the cells. A scheme with its own step says how dt must fall. Under
     * an explicit integrator dt is halved until the fastest decay is stable.
     */
    static Case fit(Study study, Variant variant, Simulation coarse, Case finer, double ratio) {
        OptionalDouble dt = Refinement.number(finer, "time.dt");
        if (dt.isEmpty()
                || coarse.problem().timeOrder() < 1
                || coarse.claims(Claim.A_STABLE)
                || coarse.claims(Claim.L_STABLE)) {
            return finer;
        }
        if (coarse.stepExponent().isPresent()) {
            return finer.with(
                    "time.dt",
                    Refinement.number(coarse.resolvedCase(), "time.dt").orElseThrow()
                            / Math.pow(ratio, coarse.stepExponent().getAsDouble()));
        }
        try {
            double t = coarse.problem().start();
            Optional<StabilityFunction> r = coarse.stepper(coarse.discretize(), t)
                    .stability()
                    .filter(function -> function.modulus(-1e9, 0) > 1);
            if (r.isEmpty()) {
                return finer;
            }
            SemiDiscreteSystem system = study.prepare(variant.with(finer)).discretize();
            double radius = system.mass().inverse().isEmpty()
                    ? 0
                    : new SpectralRadius(new Rate(system), system.size()).near(t, system.initialState());
            double step = dt.getAsDouble();
            for (int k = 0; k < MOST_HALVINGS && r.get().modulus(-MARGIN * radius * step, 0) > 1; k++) {
                step /= 2;
            }
            return finer.with("time.dt", step);
        } catch (InputException | SolveFailure | PluginFault | OutOfMemoryError e) {
            // The run itself reports it.
            return finer;
        }
    }
}
