package org.viscid.app.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Drops points that a drawing of a curve would not show. */
public final class Thinning {
    private Thinning() {}

    /**
     * At most about this many of the points. The curve is cut into pieces of equal length on the page, so a thin layer
     * gets as many as its height deserves; each piece keeps its ends and extremes, so no spike is lost.
     */
    public static List<double[]> thin(List<double[]> points, int most) {
        if (points.size() <= most) {
            return points;
        }
        double[] length = lengths(points);
        double piece = length[length.length - 1] / Math.max(1, most / 4);
        BitSet kept = new BitSet();
        for (int first = 0; first < length.length; ) {
            int lowest = first;
            int highest = first;
            int end = first + 1;
            for (; end < length.length && length[end] - length[first] <= piece; end++) {
                lowest = points.get(end)[1] < points.get(lowest)[1] ? end : lowest;
                highest = points.get(end)[1] > points.get(highest)[1] ? end : highest;
            }
            IntStream.of(first, lowest, highest, end - 1).forEach(kept::set);
            first = end;
        }
        return kept.stream().mapToObj(points::get).toList();
    }

    private static double extent(List<double[]> points, int axis) {
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(point -> point[axis]).summaryStatistics();
        return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
    }

    /** Points of a curve that are about equally far apart on the page, with its ends. */
    public static List<double[]> spaced(List<double[]> points, int count) {
        if (points.size() <= count) {
            return points;
        }
        double[] length = lengths(points);
        List<double[]> kept = new ArrayList<>();
        for (int i = 0, next = 0; i < length.length; i++) {
            double place = (count - 1) * (length[i] / length[length.length - 1]);
            if (place >= next) {
                kept.add(points.get(i));
                next = (int) place + 1;
            }
        }
        return kept;
    }

    /** From the first point to each. */
    private static double[] lengths(List<double[]> points) {
        double width = extent(points, 0);
        double height = extent(points, 1);
        double[] length = new double[points.size()];
        for (int i = 1; i < length.length; i++) {
            double[] from = points.get(i - 1);
            double[] to = points.get(i);
            length[i] = length[i - 1] + Math.abs(to[0] - from[0]) / width + Math.abs(to[1] - from[1]) / height;
        }
        return length;
    }
}
