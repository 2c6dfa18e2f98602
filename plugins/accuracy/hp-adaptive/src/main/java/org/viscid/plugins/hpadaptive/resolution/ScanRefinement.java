package org.viscid.plugins.hpadaptive.resolution;

import org.viscid.numerics.data.Scan;

/** Splits cells until interpolation on each meets the samples of a scan. */
public final class ScanRefinement {
    /** Whatever else is negligible, a feature of this part of the range is not. */
    private static final double NOTICED = 1e-4;

    private final Scan scan;
    private final double allowed;
    private final Spectrum spectrum = new Spectrum(8);

    private ScanRefinement(Scan scan, double negligible) {
        this.scan = scan;
        allowed = Math.max(Math.min(negligible, NOTICED * (scan.highest() - scan.lowest())), 1e-12 * scan.largest());
    }

    /**
     * At a jump the splitting would never end, so the finest cells are split only while they hide a peak between their
     * ends.
     */
    public static Partition resolve(Scan scan, Partition partition, double negligible) {
        ScanRefinement test = new ScanRefinement(scan, negligible);
        return partition.refine((a, b) -> test.misses(a, b) && (b - a > 2 * scan.finest() || test.hidesPeak(a, b)));
    }

    /** An interpolant that is not finite, as of x ln x at 0, meets no sample. */
    private boolean misses(double a, double b) {
        spectrum.of(x -> inside(x, a, b), a, b);
        return scan.anySample(a, b, (place, value) -> !(Math.abs(spectrum.at(place) - value) <= allowed));
    }

    /** A jump at a node belongs to neither cell. */
    private double inside(double x, double a, double b) {
        double margin = 2 * Math.ulp(Math.max(Math.abs(x), b - a));
        return scan.at(Math.max(a + margin, Math.min(x, b - margin)));
    }

    private boolean hidesPeak(double a, double b) {
        double atA = inside(a, a, b);
        double atB = inside(b, a, b);
        // Ends that already show half of it hide nothing.
        double margin = Math.max(allowed, Math.abs(atA - atB));
        return scan.anySample(
                a, b, (place, value) -> value > Math.max(atA, atB) + margin || value < Math.min(atA, atB) - margin);
    }
}
