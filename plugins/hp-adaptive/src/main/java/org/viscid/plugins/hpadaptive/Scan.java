package org.viscid.plugins.hpadaptive;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Problem;

/**
 * A formula at enough points along one variable that no feature lies between them. Where it is analytic and moderate
 * on a disc well beyond a stretch, a few points show all of that stretch; elsewhere the stretch is halved.
 */
final class Scan {
    /** A formula as a function of one variable. */
    interface Section {
        double at(double s);

        /** As {@link Formula#variation}. */
        double variation(double s, double radius);
    }

    private static final int POINTS_PER_STRETCH = 8;

    /** The radius of the disc, in lengths of the stretch. */
    private static final double REACH = 2;

    /** On the disc the formula may change by this many times the largest value seen. */
    private static final double MODERATE = 10;

    /** Whatever else is negligible, a feature of this part of the range is not. */
    private static final double NOTICED = 1e-4;

    private final Section section;
    private final double finest;
    private final Spectrum spectrum = new Spectrum(8);
    private double[] places = new double[8 * POINTS_PER_STRETCH];
    private double[] values = new double[places.length];
    private int count;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    /** Takes at most so many points, which is a power of two. */
    Scan(Section section, double from, double to, int most) {
        this.section = section;
        finest = (to - from) / most;
        // A first look gives the scale.
        sample(from, to);
        count = 0;
        cover(from, to, most);
    }

    static Section alongX(Problem problem, Formula formula, double t, double... state) {
        return new Section() {
            @Override
            public double at(double x) {
                return formula.at(t, x, 0, state);
            }

            @Override
            public double variation(double x, double radius) {
                return formula.variation(problem.symbols().x(), radius, t, x, 0, state);
            }
        };
    }

    static Section alongT(Problem problem, Formula formula, double x, double... state) {
        return new Section() {
            @Override
            public double at(double t) {
                return formula.at(t, x, 0, state);
            }

            @Override
            public double variation(double t, double radius) {
                return formula.variation(problem.symbols().t(), radius, t, x, 0, state);
            }
        };
    }

    private void cover(double a, double b, int most) {
        double middle = (a + b) / 2;
        if (most <= POINTS_PER_STRETCH || section.variation(middle, REACH * (b - a)) <= MODERATE * largest()) {
            sample(a, b);
        } else {
            cover(a, middle, most / 2);
            cover(middle, b, most / 2);
        }
    }

    private void sample(double a, double b) {
        if (count == places.length) {
            places = Arrays.copyOf(places, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        for (int i = 0; i < POINTS_PER_STRETCH; i++, count++) {
            places[count] = a + (b - a) * (i + 0.5) / POINTS_PER_STRETCH;
            values[count] = section.at(places[count]);
            if (Double.isFinite(values[count])) {
                range.accept(values[count]);
            }
        }
    }

    double lowest() {
        return range.getCount() == 0 ? 0 : range.getMin();
    }

    double highest() {
        return range.getCount() == 0 ? 0 : range.getMax();
    }

    /** The largest magnitude. */
    double largest() {
        return Math.max(-lowest(), highest());
    }

    /** Splits cells until interpolation on each meets the samples, or the cell is as fine as a scan can be. */
    Partition resolve(Partition partition, double negligible) {
        double allowed = Math.max(Math.min(negligible, NOTICED * (highest() - lowest())), 1e-12 * largest());
        return partition.refine((a, b) -> b - a > 2 * finest && misses(a, b, allowed));
    }

    private boolean misses(double a, double b, double allowed) {
        spectrum.of(section::at, a, b);
        int found = Arrays.binarySearch(places, 0, count, a);
        for (int i = found >= 0 ? found : -found - 1; i < count && places[i] <= b; i++) {
            // An interpolant that is not finite, as of x ln x at 0, meets no sample.
            if (Double.isFinite(values[i]) && !(Math.abs(spectrum.at(places[i]) - values[i]) <= allowed)) {
                return true;
            }
        }
        return false;
    }
}
