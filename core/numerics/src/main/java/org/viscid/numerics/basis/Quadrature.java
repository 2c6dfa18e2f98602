package org.viscid.numerics.basis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.util.Pair;

/** A quadrature rule on [-1, 1], with increasing points. Immutable. */
public final class Quadrature {
    private static final Map<Integer, Quadrature> GAUSS = new ConcurrentHashMap<>();
    private static final Map<Integer, Quadrature> LOBATTO = new ConcurrentHashMap<>();

    private final double[] points;
    private final double[] weights;

    private Quadrature(double[] points, double[] weights) {
        this.points = points;
        this.weights = weights;
    }

    /** The Gauss-Legendre rule, exact up to degree {@code 2 size - 1}. */
    public static Quadrature gauss(int size) {
        return GAUSS.computeIfAbsent(size, n -> {
            // GaussIntegratorFactory would first spend a quarter of a second on constants of high precision.
            Pair<double[], double[]> rule = new LegendreRuleFactory().getRule(n);
            return new Quadrature(rule.getFirst(), rule.getSecond());
        });
    }

    /** The Gauss-Lobatto rule, which includes both ends and is exact up to degree {@code 2 size - 3}. */
    public static Quadrature lobatto(int size) {
        return LOBATTO.computeIfAbsent(size, Quadrature::computeLobatto);
    }

    private static Quadrature computeLobatto(int size) {
        int n = size - 1;
        Basis legendre = Basis.legendre(n);
        Quadrature gauss = gauss(n);
        Quadrature rule = new Quadrature(new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            // One zero of P_n' lies between each two of P_n.
            double r = i == 0
                    ? -1
                    : i == n
                            ? 1
                            : new BrentSolver(0, Math.ulp(1.0), 0)
                                    .solve(200, z -> legendre.slope(n, z), gauss.point(i - 1), gauss.point(i));
            rule.points[i] = r;
            rule.weights[i] = 2 / (n * size * Math.pow(legendre.value(n, r), 2));
        }
        return rule;
    }

    /** This rule on each panel between successive breaks, which increase from -1 to 1. */
    public Quadrature onPanels(double... breaks) {
        int count = size() * (breaks.length - 1);
        Quadrature composite = new Quadrature(new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            int panel = i / size();
            double half = (breaks[panel + 1] - breaks[panel]) / 2;
            composite.points[i] = breaks[panel] + half * (1 + points[i % size()]);
            composite.weights[i] = half * weights[i % size()];
        }
        return composite;
    }

    public int size() {
        return points.length;
    }

    public double point(int index) {
        return points[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    /** The integral of f from a to b. */
    public double integrate(DoubleUnaryOperator f, double a, double b) {
        double half = (b - a) / 2;
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += weights[i] * f.applyAsDouble(a + half * (1 + points[i]));
        }
        return half * sum;
    }
}
