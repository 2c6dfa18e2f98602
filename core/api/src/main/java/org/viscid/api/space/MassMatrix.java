package org.viscid.api.space;

/** The constant matrix M. It may be nonsymmetric and singular. */
public interface MassMatrix {
    /** Adds {@code factor M v} to out. */
    void addProduct(double factor, double[] v, double[] out);

    /** Whether this row of M is zero, so that 0 = F holds there at each new time level and is never averaged. */
    boolean isAlgebraic(int row);
}
