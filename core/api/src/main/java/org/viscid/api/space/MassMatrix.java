package org.viscid.api.space;

import java.util.Optional;

/** The constant matrix M. It may be nonsymmetric and singular. */
public interface MassMatrix {
    /** Adds {@code factor M v} to out. */
    void addProduct(double factor, double[] v, double[] out);

    /** Adds {@code factor M (a - b)} to out. It may overwrite the work array. */
    default void addProductOfDifference(double factor, double[] a, double[] b, double[] work, double[] out) {
        for (int i = 0; i < work.length; i++) {
            work[i] = a[i] - b[i];
        }
        addProduct(factor, work, out);
    }

    /** Whether this row of M is zero, so that 0 = F holds there at each new time level and is never averaged. */
    boolean isAlgebraic(int row);

    /** Makes an inverse with storage of its own, for explicit integrators; empty if M is singular or offers none. */
    default Optional<Inverse> inverse() {
        return Optional.empty();
    }

    /** The inverse of a regular mass matrix. */
    @FunctionalInterface
    interface Inverse {
        /** Overwrites r with the solution d of {@code M d = r}. */
        void solve(double[] r);
    }
}
