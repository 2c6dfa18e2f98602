package org.viscid.plugins.trigspline;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds where a function of one variable is discontinuous. */
final class Jumps {
    /** A jump below this fraction of the function's magnitude does not count. */
    static final double NEGLIGIBLE = 1e-6;

    private static final int PIECES = 256;
    private static final int HALVINGS = 30;

    private Jumps() {}

    /** A point of [from, to] where f jumps, if it finds one. */
    static OptionalDouble find(DoubleUnaryOperator f, double from, double to) {
        double width = (to - from) / PIECES;
        double least = NEGLIGIBLE * magnitude(f, from, to);
        for (int piece = 0; piece < PIECES; piece++) {
            double a = from + piece * width;
            double b = piece + 1 == PIECES ? to : from + (piece + 1) * width;
            double earlier = 0;
            for (int i = 0; i < HALVINGS; i++) {
                earlier = i == HALVINGS - 10 ? rise(f, a, b) : earlier;
                double middle = (a + b) / 2;
                if (bend(f, a, middle) >= bend(f, middle, b)) {
                    b = middle;
                } else {
                    a = middle;
                }
            }
            // Unlike a steep rise, a jump keeps its height as the interval shrinks.
            if (rise(f, a, b) > Math.max(least, earlier / 2)) {
                return OptionalDouble.of((a + b) / 2);
            }
        }
        return OptionalDouble.empty();
    }

    /** The largest finite |f| among samples of [from, to]. */
    static double magnitude(DoubleUnaryOperator f, double from, double to) {
        return IntStream.rangeClosed(0, PIECES)
                .mapToDouble(i -> Math.abs(f.applyAsDouble(from + (to - from) * i / PIECES)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double rise(DoubleUnaryOperator f, double a, double b) {
        return Math.abs(f.applyAsDouble(b) - f.applyAsDouble(a));
    }

    private static double bend(DoubleUnaryOperator f, double a, double b) {
        return Math.abs(f.applyAsDouble(a) - 2 * f.applyAsDouble((a + b) / 2) + f.applyAsDouble(b));
    }
}
