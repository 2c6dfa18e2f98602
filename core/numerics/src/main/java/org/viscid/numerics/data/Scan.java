package org.viscid.numerics.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;

/**
 * A formula at enough points along one variable that no feature lies between them. Where it is analytic and moderate
 * on a disc well beyond a stretch, a few points show all of that stretch; elsewhere the stretch is halved.
 */
public final class Scan {
    /** A formula as a function of one variable, with its {@link Formula#variation} by centre and radius. */
    public record Section(DoubleUnaryOperator value, DoubleBinaryOperator variation) {}

    private static final int POINTS_PER_STRETCH = 8;

    /** The radius of the disc, in lengths of the stretch. */
    private static final double REACH = 2;

    /** On the disc the formula may change by this many times the largest value seen. */
    private static final double MODERATE = 10;

    /** Isolated stretches that stay in doubt are halved this many more times, and at most so many are split. */
    private static final int FURTHER_HALVINGS = 14;

    private static final int FURTHER_SPLITS = 512;

    private static final int ZOOMS = 40;

    /** A smaller change, as a part of the largest value, may be rounding. */
    private static final double LEAST_JUMP = 1e-11;

    private final Section section;
    private final double finest;
    private final double from;
    private final double to;
    private double[] places = new double[8 * POINTS_PER_STRETCH];
    private double[] values = new double[places.length];
    private int count;
    private int splitsLeft = FURTHER_SPLITS;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    /** Takes so many points, a power of two, if the formula is in doubt everywhere. */
    public Scan(Section section, double from, double to, int most) {
        this.from = from;
        this.to = to;
        this.section = section;
        finest = (to - from) / most;
        // A first look gives the scale.
        sample(from, to);
        count = 0;
        cover(from, to, Integer.numberOfTrailingZeros(most / POINTS_PER_STRETCH));
    }

    public static Section alongX(Problem problem, Formula formula, double t, double... state) {
        return new Section(
                x -> formula.at(t, x, 0, state),
                (x, radius) -> formula.variation(problem.symbols().x(), radius, t, x, 0, state));
    }

    public static Section alongT(Problem problem, Formula formula, double x, double y, double... state) {
        return new Section(
                t -> formula.at(t, x, y, state),
                (t, radius) -> formula.variation(problem.symbols().t(), radius, t, x, y, state));
    }

    /** Along the values of one field, with the others as in the state. */
    public static Section alongField(Formula formula, Field field, double t, double x, double[] state) {
        DoubleFunction<double[]> with = value -> {
            double[] changed = state.clone();
            changed[field.index()] = value;
            return changed;
        };
        return new Section(
                u -> formula.at(t, x, 0, with.apply(u)),
                (u, radius) -> formula.variation(field.variable(), radius, t, x, 0, with.apply(u)));
    }

    private void cover(double a, double b, int halvings) {
        double middle = (a + b) / 2;
        if (section.variation().applyAsDouble(middle, REACH * (b - a)) <= MODERATE * largest()
                || (halvings <= 0 && (halvings == -FURTHER_HALVINGS || splitsLeft-- <= 0))) {
            sample(a, b);
        } else {
            cover(a, middle, halvings - 1);
            cover(middle, b, halvings - 1);
        }
    }

    private void sample(double a, double b) {
        if (count == places.length) {
            places = Arrays.copyOf(places, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        for (int i = 0; i < POINTS_PER_STRETCH; i++, count++) {
            places[count] = a + (b - a) * (i + 0.5) / POINTS_PER_STRETCH;
            values[count] = section.value().applyAsDouble(places[count]);
            if (Double.isFinite(values[count])) {
                range.accept(values[count]);
            }
        }
    }

    /** The least of the samples. */
    public double lowest() {
        return range.getCount() == 0 ? 0 : range.getMin();
    }

    public double highest() {
        return range.getCount() == 0 ? 0 : range.getMax();
    }

    /** The largest magnitude. */
    public double largest() {
        return Math.max(-lowest(), highest());
    }

    /** The formula at any place. */
    public double at(double place) {
        return section.value().applyAsDouble(place);
    }

    /** The spacing of the samples where the formula is in doubt. */
    public double finest() {
        return finest;
    }

    /** Whether a finite sample between two places passes a test of its place and its value. */
    public boolean anySample(double a, double b, Test test) {
        int found = Arrays.binarySearch(places, 0, count, a);
        for (int i = found >= 0 ? found : -found - 1; i < count && places[i] <= b; i++) {
            if (Double.isFinite(values[i]) && test.holds(places[i], values[i])) {
                return true;
            }
        }
        return false;
    }

    /**
     * The places where the formula jumps by more than is negligible, from left to right. Each is the first
     * floating-point number after its jump.
     */
    public double[] jumps(double negligible) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = 1; i < count; i++) {
            double beside = Math.max(i > 1 ? steepness(i - 1) : 0, i + 1 < count ? steepness(i + 1) : 0);
            if (steepness(i) > 2 * beside
                    && Math.abs(values[i] - values[i - 1]) > Math.max(negligible, LEAST_JUMP * largest())) {
                jump(places[i - 1], places[i]).ifPresent(found);
            }
        }
        return found.build().toArray();
    }

    private double steepness(int i) {
        return Math.abs(values[i] - values[i - 1]) / (places[i] - places[i - 1]);
    }

    /** Follows the half with the larger change. That of a steep rise shrinks, and that across a pole grows. */
    private OptionalDouble jump(double left, double right) {
        double a = left;
        double b = right;
        double whole = Math.abs(at(b) - at(a));
        for (double middle = (a + b) / 2; a < middle && middle < b; middle = (a + b) / 2) {
            double first = Math.abs(at(middle) - at(a));
            double second = Math.abs(at(b) - at(middle));
            if (!(Math.max(first, second) > whole / 4 && Math.max(first, second) < 4 * whole)) {
                return OptionalDouble.empty();
            }
            a = first < second ? middle : a;
            b = first < second ? b : middle;
        }
        return OptionalDouble.of(b);
    }

    /** A property of a sample. */
    @FunctionalInterface
    public interface Test {
        boolean holds(double place, double value);
    }

    /** The range, with both ends and with each local extremum followed to its top, which a bound must not cut off. */
    public Extent extent() {
        Extent extent = Extent.EMPTY.with(at(from)).with(at(to));
        for (int i = 0; i < count; i++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                if ((i == 0 || !(sign * values[i] <= sign * values[i - 1]))
                        && (i == count - 1 || !(sign * values[i] < sign * values[i + 1]))) {
                    extent = extent.with(sign
                            * climb(
                                    sign,
                                    i == 0 ? from : places[i - 1],
                                    places[i],
                                    i == count - 1 ? to : places[i + 1]));
                }
            }
        }
        return extent;
    }

    /** Halves a bracket whose middle is the highest known point of the formula times a sign. */
    private double climb(int sign, double left, double middle, double right) {
        double top = sign * at(middle);
        for (int k = 0; k < ZOOMS; k++) {
            double a = (left + middle) / 2;
            double b = (middle + right) / 2;
            double atA = sign * at(a);
            double atB = sign * at(b);
            if (atA > top && atA >= atB) {
                right = middle;
                middle = a;
                top = atA;
            } else if (atB > top) {
                left = middle;
                middle = b;
                top = atB;
            } else {
                left = a;
                right = b;
            }
        }
        return top;
    }
}
