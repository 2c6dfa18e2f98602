package org.viscid.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Values on a lattice, row by row from the bottom. A point with no value lies outside the domain. */
public final class Raster {
    private static final int LEVELS = 255;

    private final double[] x;
    private final double[] y;
    private final double[] values;

    /** Keeps the increasing coordinates. */
    public Raster(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        values = new double[x.length * y.length];
        Arrays.fill(values, Double.NaN);
    }

    /** So many equally spaced coordinates, with both ends. */
    public static double[] spread(double lower, double upper, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> i == count - 1 ? upper : lower + (upper - lower) * i / (count - 1))
                .toArray();
    }

    public int columns() {
        return x.length;
    }

    public int rows() {
        return y.length;
    }

    public double x(int column) {
        return x[column];
    }

    public double y(int row) {
        return y[row];
    }

    public double at(int column, int row) {
        return values[row * x.length + column];
    }

    public void set(int column, int row, double value) {
        values[row * x.length + column] = value;
    }

    /** Gives the nearest point a value if that lies further from a typical one, so that a spike stays visible. */
    public void emphasize(double atX, double atY, double value, double typical) {
        int column = nearest(x, atX);
        int row = nearest(y, atY);
        if (Math.abs(value - typical) > Math.abs(at(column, row) - typical)) {
            set(column, row, value);
        }
    }

    private static int nearest(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        int above = Math.min(found >= 0 ? found : -found - 1, sorted.length - 1);
        return above > 0 && value - sorted[above - 1] < sorted[above] - value ? above - 1 : above;
    }

    public DoubleStream finiteValues() {
        return Arrays.stream(values).filter(Double::isFinite);
    }

    /** The nearest values at other coordinates. */
    private Raster on(double[] otherX, double[] otherY) {
        Raster other = new Raster(otherX, otherY);
        int[] from = DoubleStream.of(otherX).mapToInt(each -> nearest(x, each)).toArray();
        for (int row = 0; row < otherY.length; row++) {
            int own = nearest(y, otherY[row]);
            for (int column = 0; column < from.length; column++) {
                other.set(column, row, at(from[column], own));
            }
        }
        return other;
    }

    /** With equally spaced rows, as a picture has. */
    Raster asPicture() {
        double[] even = spread(y[0], y[y.length - 1], y.length);
        return Arrays.equals(even, y) && y.length >= 20
                ? this
                : on(x, spread(y[0], y[y.length - 1], Math.max(y.length, Math.min(400, 8 * y.length))));
    }

    /** At most so many of the lines each way. They crowd where the values change. */
    public Raster coarse(int most) {
        return on(
                chosen(x, most, (line, i) -> at(line, i), y.length),
                chosen(y, most, (line, i) -> at(i, line), x.length));
    }

    private static double[] chosen(double[] lines, int most, ToDoubleBiFunction<Integer, Integer> value, int length) {
        List<double[]> variation = new ArrayList<>(List.of(new double[] {lines[0], 0}));
        for (int line = 1; line < lines.length; line++) {
            double largest = 0;
            for (int i = 0; i < length; i += 1 + length / 32) {
                double change = Math.abs(value.applyAsDouble(line, i) - value.applyAsDouble(line - 1, i));
                largest = change > largest ? change : largest;
            }
            variation.add(new double[] {lines[line], variation.get(line - 1)[1] + largest});
        }
        return Thinning.spaced(variation, most).stream()
                .mapToDouble(point -> point[0])
                .toArray();
    }

    /** One byte for each point, in base 64: 0 outside, and 1 to 255 from the lower to the upper value. */
    String encode(double lower, double upper) {
        byte[] levels = new byte[values.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte)
                    (Double.isFinite(values[i])
                            ? 1 + Math.round((LEVELS - 1) * (values[i] - lower) / (upper - lower))
                            : 0);
        }
        return Base64.getEncoder().encodeToString(levels);
    }
}
