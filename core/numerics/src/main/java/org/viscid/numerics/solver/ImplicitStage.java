package org.viscid.numerics.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viscid.api.solver.Stage;
import org.viscid.api.space.MassMatrix;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.linear.Vectors;

/** The stage {@code F(t, y) + g - shift M (y - z) = 0}, for an integrator to set up again at each step. */
public final class ImplicitStage implements Stage {
    private final SemiDiscreteSystem system;
    private final MassMatrix mass;
    private final Optional<Accuracy> accuracy;
    private final double[] change;
    private double time;
    private double shift;
    private double[] origin;
    private double @Nullable [] forcing;

    /** A stage that the solver converges by its own test. */
    public ImplicitStage(SemiDiscreteSystem system) {
        this(system, Optional.empty());
    }

    /** A stage that states the {@link #accuracy} it needs, if one is given. */
    public ImplicitStage(SemiDiscreteSystem system, Optional<Accuracy> accuracy) {
        this.accuracy = accuracy;
        this.system = system;
        mass = system.mass();
        change = new double[system.size()];
        origin = change;
    }

    /** Sets the stage and returns it. The arrays are kept; g, if any, must be zero in the algebraic rows. */
    public ImplicitStage set(double t, double newShift, double[] z, double @Nullable [] g) {
        time = t;
        shift = newShift;
        origin = z;
        forcing = g;
        return this;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double shift() {
        return shift;
    }

    @Override
    public void residual(double[] y, double[] r) {
        system.rhs(time, y, r);
        if (forcing != null) {
            Vectors.add(1, forcing, r);
        }
        mass.addProductOfDifference(-shift, y, origin, change, r);
    }

    @Override
    public Optional<Accuracy> accuracy() {
        return accuracy;
    }
}
