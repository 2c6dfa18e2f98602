package org.viscid.numerics.exact;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import org.viscid.numerics.linear.Vectors;

/**
 * Stands in for a costly smooth function on an interval, to about 1e-14 of its size. If a Chebyshev series does not
 * converge that far, each half gets its own when it is first asked for. A value does not depend on what was asked
 * before. Thread-safe.
 */
final class ChebyshevPanel {
    private static final int TERMS = 32;
    private static final double CONVERGED = 4e-15;

    /** Where so many halvings have not helped, the function is noisy, and is called itself. */
    private static final int DEEPEST = 30;

    private final DoubleUnaryOperator f;
    private final double from;
    private final double to;
    private final int depth;
    private final double[] coefficients = new double[TERMS];
    private final boolean converged;
    private final AtomicReferenceArray<ChebyshevPanel> halves = new AtomicReferenceArray<>(2);

    ChebyshevPanel(DoubleUnaryOperator f, double from, double to) {
        this(f, from, to, 0);
    }

    private ChebyshevPanel(DoubleUnaryOperator f, double from, double to, int depth) {
        this.f = f;
        this.from = from;
        this.to = to;
        this.depth = depth;
        double size = 0;
        // The ends are among the points, so a layer at either cannot go unseen.
        int n = TERMS - 1;
        for (int j = 0; j <= n; j++) {
            double value = f.applyAsDouble(from + (to - from) * (1 + Math.cos(Math.PI * j / n)) / 2);
            size = Math.max(size, Math.abs(value));
            for (int k = 0; k <= n; k++) {
                double weight = (j % n == 0 ? 1.0 : 2.0) / (k % n == 0 ? 2 * n : n);
                coefficients[k] += weight * value * Math.cos(Math.PI * (j * k % (2 * n)) / n);
            }
        }
        converged = Vectors.maxNorm(coefficients, TERMS - 4, TERMS) <= CONVERGED * size + Double.MIN_NORMAL;
    }

    double at(double x) {
        if (converged) {
            return clenshaw(2 * (x - from) / (to - from) - 1);
        }
        if (depth == DEEPEST) {
            return f.applyAsDouble(x);
        }
        double middle = (from + to) / 2;
        int side = x < middle ? 0 : 1;
        if (halves.get(side) == null) {
            halves.set(side, new ChebyshevPanel(f, side == 0 ? from : middle, side == 0 ? middle : to, depth + 1));
        }
        return halves.get(side).at(x);
    }

    private double clenshaw(double r) {
        double next = 0;
        double afterNext = 0;
        for (int k = TERMS - 1; k > 0; k--) {
            double present = coefficients[k] + 2 * r * next - afterNext;
            afterNext = next;
            next = present;
        }
        return coefficients[0] + r * next - afterNext;
    }
}
