package org.viscid.api.solver;

import java.util.Optional;
import org.viscid.api.space.Linearization;

/**
 * The equations {@code R(y) = F(t, y) + g - shift M (y - z) = 0}, with g and z known. Since dR/dy is
 * {@code -(shift M - J)}, Newton's update is the system's {@link Linearization#solve} applied to R.
 */
public interface Stage {
    double time();

    double shift();

    /** Overwrites r with R(y). */
    void residual(double[] y, double[] r);

    /**
     * How accurately an integrator with error control needs the solution. Such an integrator gives a close guess and
     * answers a failure with a shorter step, so a solver may keep old matrices and give up early. It may also ignore
     * this and converge by its own test.
     */
    default Optional<Accuracy> accuracy() {
        return Optional.empty();
    }

    /** An integrator's measure of the error left in an iterate. */
    @FunctionalInterface
    interface Accuracy {
        /** The size of an error, in units of the largest that is acceptable. */
        double measure(double[] error);
    }
}
