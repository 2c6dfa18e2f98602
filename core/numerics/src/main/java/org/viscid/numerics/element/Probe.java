package org.viscid.numerics.element;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.solver.Vectors;

/** A linear map from a field's coefficients to values at the same reference points of successive cells. */
final class Probe {
    /** {@code weights[j][q]} belongs to coefficient {@code first + j} and point q. Outer rows of zeros are dropped. */
    private static final class Table {
        private final int first;
        private final double[][] weights;

        Table(Shapes shapes, int size, double[] r) {
            IntFunction<double[]> row =
                    i -> Arrays.stream(r).map(point -> shapes.at(i, point)).toArray();
            int[] used = IntStream.rangeClosed(-1, size)
                    .filter(i -> Vectors.maxNorm(row.apply(i)) > 0)
                    .toArray();
            first = used.length == 0 ? 0 : used[0];
            int end = used.length == 0 ? 0 : used[used.length - 1] + 1;
            weights = IntStream.range(first, end).mapToObj(row).toArray(double[][]::new);
        }
    }

    private final Elements elements;
    private final int firstCell;
    private final int points;
    private final Table[] tables;
    private final double[] scales;
    private final double[] weighted;

    /** For a slope the shapes are derivatives by r, which the probe turns into derivatives by x. */
    Probe(
            Elements elements,
            int firstCell,
            int cells,
            double[] r,
            IntFunction<? extends Shapes> shapes,
            boolean slope) {
        this.elements = elements;
        this.firstCell = firstCell;
        points = r.length;
        tables = new Table[cells];
        scales = new double[cells];
        weighted = new double[points];
        Map<Shapes, Table> shared = new HashMap<>();
        for (int c = 0; c < cells; c++) {
            int cell = (firstCell + c) % elements.grid().cellCount();
            tables[c] = shared.computeIfAbsent(
                    shapes.apply(cell), key -> new Table(key, elements.basis().size(), r));
            scales[c] = slope ? 2 / elements.grid().width(cell) : 1;
        }
    }

    /** Overwrites out with the values of a field at the points. */
    void read(int field, double[] y, double[] out) {
        Arrays.fill(out, 0);
        for (int c = 0; c < tables.length; c++) {
            Table table = tables[c];
            int base = c * points;
            for (int j = 0; j < table.weights.length; j++) {
                double[] shape = table.weights[j];
                double coefficient = scales[c] * y[elements.unknown(firstCell + c, table.first + j, field)];
                for (int q = 0; q < shape.length; q++) {
                    out[base + q] += coefficient * shape[q];
                }
            }
        }
    }

    /** The transpose of {@link #read}: adds to each row of a field the values times that row's test function. */
    void addTested(int field, double[] values, double[] f) {
        for (int c = 0; c < tables.length; c++) {
            Table table = tables[c];
            for (int i = 0; i < table.weights.length; i++) {
                f[elements.unknown(firstCell + c, table.first + i, field)] +=
                        scales[c] * dot(table.weights[i], values, c * points);
            }
        }
    }

    /** Adds the matrix of {@code trial.read}, then multiplication by the factors, then {@link #addTested}. */
    void addMatrix(int field, double[] factors, Probe trial, int trialField, BandMatrix matrix) {
        int stride = elements.fields();
        for (int c = 0; c < tables.length; c++) {
            double[][] tests = tables[c].weights;
            double[][] trials = trial.tables[c].weights;
            double scale = scales[c] * trial.scales[c];
            int corner = lead(trial, c) * stride + trialField - field;
            for (int i = 0; i < tests.length; i++) {
                double[] test = tests[i];
                for (int q = 0; q < test.length; q++) {
                    weighted[q] = test[q] * factors[c * points + q];
                }
                int row = elements.unknown(firstCell + c, tables[c].first + i, field);
                for (int j = 0; j < trials.length; j++) {
                    matrix.diagonal(corner + (j - i) * stride)[row] += scale * dot(trials[j], weighted, 0);
                }
            }
        }
    }

    /** The largest distance between a coefficient of this probe and one of another, counted within one field. */
    int reach(Probe trial) {
        int reach = 0;
        for (int c = 0; c < tables.length; c++) {
            int lead = lead(trial, c);
            reach = Math.max(
                    reach, Math.max(lead + trial.tables[c].weights.length, tables[c].weights.length - lead) - 1);
        }
        return reach;
    }

    /** How far the other probe's first coefficient lies after this one's. */
    private int lead(Probe trial, int c) {
        return (trial.firstCell - firstCell) * elements.basis().size() + trial.tables[c].first - tables[c].first;
    }

    private static double dot(double[] shape, double[] values, int base) {
        double sum = 0;
        for (int q = 0; q < shape.length; q++) {
            sum += shape[q] * values[base + q];
        }
        return sum;
    }
}
