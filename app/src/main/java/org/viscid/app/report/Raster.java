package org.viscid.app.report;

import java.util.Arrays;
import java.util.Base64;
import java.util.stream.DoubleStream;

/** Values on equal pixels, row by row from the bottom. A pixel with no value lies outside the domain. */
public final class Raster {
    private static final int LEVELS = 255;

    private final int columns;
    private final int rows;
    private final double[] values;

    public Raster(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        values = new double[columns * rows];
        Arrays.fill(values, Double.NaN);
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public void set(int column, int row, double value) {
        values[row * columns + column] = value;
    }

    /** Keeps whichever of a pixel's values lies further from a typical one, so a spike inside it stays visible. */
    public void emphasize(int column, int row, double value, double typical) {
        double present = values[row * columns + column];
        if (Math.abs(value - typical) > Math.abs(present - typical)) {
            set(column, row, value);
        }
    }

    public DoubleStream finiteValues() {
        return Arrays.stream(values).filter(Double::isFinite);
    }

    /** One byte for each pixel, in base 64: 0 outside, and 1 to 255 from the lower to the upper value. */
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
