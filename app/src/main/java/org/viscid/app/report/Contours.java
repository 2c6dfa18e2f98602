package org.viscid.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The curves on which the values of a raster equal a level, by marching squares. */
public final class Contours {
    private final Raster raster;
    private final double level;

    /**
     * For each edge of the lattice that a curve crosses, those that it goes on to. Point p has the edges 2p and 2p + 1.
     */
    private final NavigableMap<Integer, List<Integer>> next = new TreeMap<>();

    private Contours(Raster raster, double level) {
        this.raster = raster;
        this.level = level;
    }

    public static List<List<double[]>> of(Raster raster, double level) {
        Contours contours = new Contours(raster, level);
        for (int row = 0; row + 1 < raster.rows(); row++) {
            for (int column = 0; column + 1 < raster.columns(); column++) {
                contours.cut(column, row);
            }
        }
        List<List<double[]>> curves = new ArrayList<>();
        // Open curves are followed from an end, and then only closed ones are left.
        for (int links = 1; links <= 2; links++) {
            for (Map.Entry<Integer, List<Integer>> edge : contours.next.entrySet()) {
                if (edge.getValue().size() == links) {
                    curves.add(contours.follow(edge.getKey()));
                }
            }
        }
        return curves;
    }

    private void cut(int column, int row) {
        double a = raster.at(column, row) - level;
        double b = raster.at(column + 1, row) - level;
        double c = raster.at(column + 1, row + 1) - level;
        double d = raster.at(column, row + 1) - level;
        if (Double.isNaN(a + b + c + d) || (a < 0 == b < 0 && b < 0 == c < 0 && c < 0 == d < 0)) {
            return;
        }
        int point = row * raster.columns() + column;
        int[] edges = {2 * point, 2 * point + 3, 2 * (point + raster.columns()), 2 * point + 1};
        double[] corners = {a, b, c, d, a};
        int[] crossed = IntStream.range(0, 4)
                .filter(side -> corners[side] < 0 != corners[side + 1] < 0)
                .map(side -> edges[side])
                .toArray();
        for (int i = 0; i < crossed.length; i++) {
            next.computeIfAbsent(crossed[i], edge -> new ArrayList<>()).add(crossed[i ^ 1]);
        }
    }

    private List<double[]> follow(int first) {
        List<double[]> curve = new ArrayList<>(List.of(crossing(first)));
        for (int edge = first; !links(edge).isEmpty(); curve.add(crossing(edge))) {
            Integer from = edge;
            edge = links(edge).remove(0);
            links(edge).remove(from);
        }
        return curve;
    }

    private List<Integer> links(int edge) {
        return Objects.requireNonNull(next.get(edge));
    }

    private double[] crossing(int edge) {
        int column = edge / 2 % raster.columns();
        int row = edge / 2 / raster.columns();
        int right = column + 1 - edge % 2;
        int up = row + edge % 2;
        double part = (level - raster.at(column, row)) / (raster.at(right, up) - raster.at(column, row));
        return new double[] {
            raster.x(column) + part * (raster.x(right) - raster.x(column)),
            raster.y(row) + part * (raster.y(up) - raster.y(row))
        };
    }
}
