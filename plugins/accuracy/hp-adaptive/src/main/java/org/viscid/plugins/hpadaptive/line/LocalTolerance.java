package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.viscid.plugins.hpadaptive.control.GlobalTolerance;

/** The error that a cell or a step may have in each field, in one run on a line. It follows the field's size. */
final class LocalTolerance {
    /** The local estimates are those of a lower order than is kept, so the first run may have this many tolerances. */
    private static final double FIRST = 8;

    /** Bounds relative to a field: below, rounding; above, oscillations may grow. */
    private static final double LEAST = 1e-13;

    private static final double MOST = 1e-3;

    /** The first run leaves room for one that is this much tighter. */
    static final double TIGHTENING = 8;

    private final GlobalTolerance global;
    private final DataFeatures survey;
    private final double refinement;

    /** Takes how many times tighter the run is than the first. */
    LocalTolerance(GlobalTolerance global, DataFeatures survey, double refinement) {
        this.global = global;
        this.survey = survey;
        this.refinement = refinement;
    }

    LocalTolerance tighter(double factor) {
        return new LocalTolerance(global, survey, refinement * factor);
    }

    /**
     * The size of a field so far in the run; 0 if it starts from nothing, no run has shown it, and others are larger.
     */
    private double size(int field) {
        double least = survey.size(field) > 0 ? survey.size(field) : global.knownSize(field);
        return least > 0 || (global.isRelative() && global.size(field) > survey.unit())
                ? Math.max(least, global.size(field))
                : 0;
    }

    /** The scale of a field: that of the data, or its own if it is smaller. */
    double unit(int field) {
        return survey.size(field) > 0
                ? Math.min(size(field), survey.unit())
                : size(field) > 0 ? size(field) : survey.unit();
    }

    private double rounding(int field) {
        return LEAST * Math.min(unit(field), survey.scale());
    }

    double of(int field) {
        double allowed = size(field) > 0 ? global.forSize(size(field)) : global.forUnknownSize(survey.scale());
        double first = Math.max(Math.min(FIRST * allowed, MOST * unit(field)), TIGHTENING * rounding(field));
        return Math.max(Math.min(first / refinement, MOST * unit(field)), rounding(field));
    }

    double[] ofFields() {
        double[] all = new double[survey.fields()];
        Arrays.setAll(all, this::of);
        return all;
    }

    /** Whether rounding error leaves room for a tighter run. */
    boolean hasRoom() {
        return fields().anyMatch(field -> of(field) / 2 > rounding(field));
    }

    /** The most digits that are asked of any field. */
    double digits() {
        return fields().mapToDouble(field -> -Math.log10(of(field) / unit(field)))
                .max()
                .orElseThrow();
    }

    /** The least tolerance, as a part of its field. */
    double relative() {
        return Math.pow(10, -digits());
    }

    private IntStream fields() {
        return IntStream.range(0, survey.fields());
    }
}
