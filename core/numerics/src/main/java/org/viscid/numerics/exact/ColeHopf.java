package org.viscid.numerics.exact;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.viscid.api.formula.PointFunction;
import org.viscid.api.mesh.End;
import org.viscid.numerics.basis.Quadrature;

/**
 * The solution of {@code u_t + u u_x = eps u_xx} on [0, 1] with zero ends, to round-off for any eps.
 *
 * <p>The Fourier series of Cole cancels catastrophically below eps = 0.01. Here Hopf's heat-kernel integral is folded
 * onto [0, 1], {@code u = int u0 W K- dy / int W K+ dy}, where W = exp(-E) has a single peak of height 1 and the
 * kernels K hold the mirror images. This needs data that are concave and symmetric about 1/2.
 */
public enum ColeHopf {
    /** u0 = sin(pi x). */
    SINE {
        @Override
        double initial(double y, double complement) {
            return Math.sin(Math.PI * Math.min(y, complement));
        }

        @Override
        double integral(double a, double z) {
            return 2 / Math.PI * initial(a + z / 2, (1 - a) - z / 2) * Math.sin(Math.PI * z / 2);
        }
    },
    /** u0 = 4x(1 - x). */
    PARABOLA {
        @Override
        double initial(double y, double complement) {
            return 4 * y * complement;
        }

        @Override
        double integral(double a, double z) {
            double b = 1 - a;
            return z * (4 * a * b + 2 * z * (b - a) - 4 * z * z / 3);
        }
    };

    /** From this value of eps t on, seven Fourier modes give the kernels; below it, five images do. */
    private static final double LONG_TIME = 0.1;

    private static final int MODES = 7;
    private static final int IMAGES = 5;

    /** exp(-40) is below the rounding unit. */
    private static final double NEGLIGIBLE = 40;

    private static final int BISECTIONS = 60;
    private static final int PANELS = 6;
    private static final int MOST_TIMES = 64;

    /** u0(y), given 1 - y too, which is known more precisely near the right end. */
    abstract double initial(double y, double complement);

    /** The integral of u0 from a to a + z, without cancellation for small z. */
    abstract double integral(double a, double z);

    /** u(x, t). */
    public double at(double eps, double t, double x) {
        return x <= 0.5 ? near(End.LEFT, x, eps, t) : near(End.RIGHT, 1 - x, eps, t);
    }

    /** u at a distance of at most 1/2 from an end; in a thin layer, x itself would be too coarsely rounded. */
    public double near(End end, double distance, double eps, double t) {
        return t <= 0 || distance <= 0
                ? initial(distance, 1 - distance)
                : new Quotient(this, -end.normal(), distance, eps, t).value();
    }

    /** The same solution to about 1e-14, many times faster where each time is asked for at many places. */
    public PointFunction interpolated(double eps) {
        Map<Double, List<ChebyshevPanel>> byTime = new ConcurrentHashMap<>();
        return (t, x, y, u) -> {
            if (!(t > 0 && x > 0 && x < 1)) {
                return at(eps, t, x);
            }
            if (byTime.size() > MOST_TIMES) {
                byTime.clear();
            }
            List<ChebyshevPanel> halves = byTime.computeIfAbsent(
                    t,
                    any -> Stream.of(End.LEFT, End.RIGHT)
                            .map(end -> new ChebyshevPanel(distance -> near(end, distance, eps, t), 0, 0.5))
                            .toList());
            return x <= 0.5 ? halves.get(0).at(x) : halves.get(1).at(1 - x);
        };
    }

    /** The point between inside and outside where a condition that holds at the first stops holding. */
    private static double bisect(double inside, double outside, double precision, DoublePredicate holds) {
        for (int i = 0; i < BISECTIONS && Math.abs(outside - inside) > precision * Math.abs(outside); i++) {
            double middle = (inside + outside) / 2;
            if (holds.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    /** The two integrals for one point, at distance d from the left (s = 1) or right (s = -1) end. */
    private static final class Quotient {
        private final ColeHopf data;
        private final int s;
        private final double d;
        private final double eps;
        private final double t;
        private final boolean early;
        private final double peak;
        private double numerator;
        private double denominator;

        Quotient(ColeHopf data, int s, double d, double eps, double t) {
            this.data = data;
            this.s = s;
            this.d = d;
            this.eps = eps;
            this.t = t;
            early = eps * t < LONG_TIME;
            // The foot of the characteristic through the point
            peak = early ? bisect(0, 1, 0, a -> a + s * t * data.initial(a, 1 - a) < d) : 0;
        }

        double value() {
            integrateTowards(-peak);
            integrateTowards(1 - peak);
            return numerator / denominator;
        }

        /** E at y = peak + z. */
        private double exponent(double z) {
            double transport = data.integral(peak, z);
            return (early ? s * transport + z * (peak - d + z / 2) / t : transport) / (2 * eps);
        }

        private void integrateTowards(double limit) {
            double panel = bisect(0, limit, 0.01, z -> exponent(z) < NEGLIGIBLE) / PANELS;
            Quadrature rule = Quadrature.gauss(16);
            for (int p = 0; p < PANELS && panel != 0; p++) {
                for (int q = 0; q < rule.size(); q++) {
                    double z = panel * (p + (1 + rule.point(q)) / 2);
                    double weight = Math.abs(panel) * rule.weight(q) * Math.exp(-exponent(z));
                    if (early) {
                        addImages(weight, peak + z, (1 - peak) - z);
                    } else {
                        addModes(weight, z);
                    }
                }
            }
        }

        private void addImages(double weight, double y, double complement) {
            double time = eps * t;
            double odd = 0;
            double even = 0;
            for (int j = 0; j < IMAGES; j++) {
                double shift = j % 2 == 0 ? j : j - 1 + 2 * complement;
                double depth = shift * (shift + 2 * (y - d)) / (4 * time);
                // Near the wall the odd parts are all small, so an image counts for longer than in the even part.
                if (depth < 2 * NEGLIGIBLE) {
                    double image = Math.exp(-depth);
                    double gap = (y + shift) * d / time;
                    // expm1 is slow, and only needed where the difference cancels.
                    double mirror = gap > NEGLIGIBLE ? -1 : gap > 1 ? Math.exp(-gap) - 1 : Math.expm1(-gap);
                    odd += (j % 2 == 0 ? -image : image) * mirror;
                    even += image * (2 + mirror);
                }
            }
            numerator += weight * data.initial(y, complement) * odd;
            denominator += weight * even;
        }

        private void addModes(double weight, double y) {
            double odd = 0;
            double even = 1;
            for (int n = 1; n <= MODES; n++) {
                double k = n * Math.PI;
                double amplitude = 2 * (n % 2 == 0 ? 1 : s) * Math.exp(-k * k * eps * t);
                odd += s * amplitude * Math.sin(k * d) * Math.sin(k * y);
                even += amplitude * Math.cos(k * d) * Math.cos(k * y);
            }
            numerator += weight * data.initial(y, 1 - y) * odd;
            denominator += weight * even;
        }
    }
}
