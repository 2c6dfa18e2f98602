package org.viscid.numerics.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives places with exactly the same spacing of nodes the same weights. Equal cells differ by rounding, but only in a
 * few patterns, so a piecewise uniform mesh needs few sets. It belongs to one thread.
 *
 * @param <T> the weights, which must not change
 */
public final class SharedWeights<T> {
    /** On a graded mesh nothing recurs, so only this many patterns are remembered. */
    private static final int CAPACITY = 256;

    private final Map<Spacing, T> known = new HashMap<>();

    /** The weights for nodes at these distances from some place. The array is kept. */
    public T of(double[] distances, Supplier<T> compute) {
        if (known.size() == CAPACITY) {
            known.clear();
        }
        return known.computeIfAbsent(new Spacing(distances), spacing -> compute.get());
    }

    private static final class Spacing {
        private final double[] distances;

        Spacing(double[] distances) {
            this.distances = distances;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Spacing spacing && Arrays.equals(distances, spacing.distances);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(distances);
        }
    }
}
