package org.viscid.api.solver;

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
}
