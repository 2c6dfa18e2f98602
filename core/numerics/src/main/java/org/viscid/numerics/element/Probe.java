package org.viscid.numerics.element;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.linear.Vectors;

/**
 * A linear map from a field's coefficients to values at the same reference points of successive cells. It works on one
 * block of a {@link Site}, with the cells in the inner loops, which so are long however low the degree is.
 */
final class Probe {
    /** The weights of the coefficients from {@code first} on at the points. Outer rows of zeros are dropped. */
    private static final class Table {
        private final Shapes shapes;
        private final int first;
        private final double[][] byCoefficient;
        private final double[][] byPoint;

        Table(Shapes shapes, int size, double[] r) {
            this.shapes = shapes;
            IntFunction<double[]> row =
                    i -> Arrays.stream(r).map(point -> shapes.at(i, point)).toArray();
            int[] used = IntStream.rangeClosed(-1, size)
                    .filter(i -> Vectors.maxNorm(row.apply(i)) > 0)
                    .toArray();
            first = used.length == 0 ? 0 : used[0];
            int end = used.length == 0 ? 0 : used[used.length - 1] + 1;
            byCoefficient = IntStream.range(first, end).mapToObj(row).toArray(double[][]::new);
            byPoint = new double[r.length][];
            Arrays.setAll(
                    byPoint,
                    q -> Arrays.stream(byCoefficient)
                            .mapToDouble(weights -> weights[q])
                            .toArray());
        }

        int size() {
            return byCoefficient.length;
        }
    }

    private final Elements elements;
    private final int firstCell;
    private final int points;
    private final Table[] tables;
    private final double[] products;
    private final CellRows rows;

    Probe(Elements elements, int firstCell, int cells, double[] r, IntFunction<? extends Shapes> shapes) {
        this.elements = elements;
        this.firstCell = firstCell;
        points = r.length;
        tables = new Table[cells];
        for (int c = 0; c < cells; c++) {
            Shapes own = shapes.apply((firstCell + c) % elements.grid().cellCount());
            tables[c] = c > 0 && own.equals(tables[c - 1].shapes)
                    ? tables[c - 1]
                    : new Table(own, elements.basis().size(), r);
        }
        products = new double[points];
        rows = new CellRows(
                Math.max(points, elements.basis().size() + 2),
                Math.min(cells, Site.CELLS),
                elements.fields() * elements.basis().size());
    }

    /** Overwrites out with the values of a field at the points of a block. */
    void read(int block, int field, double[] y, double[] out) {
        int start = block * Site.CELLS;
        int count = Math.min(Site.CELLS, tables.length - start);
        for (int c = 0; c < count; c += rows.cells()) {
            Table table = tables[start + c];
            rows.setCells(runLength(this, start + c, count - c));
            for (int j = 0; j < table.size(); j++) {
                rows.gather(j, y, unknown(start + c, j, field));
            }
            for (int q = 0; q < points; q++) {
                System.arraycopy(rows.combine(table.byPoint[q]), 0, out, q * count + c, rows.cells());
            }
        }
    }

    /** The transpose of {@link #read}: adds to each row of a field the values times that row's test function. */
    void addTested(int block, int field, double[] values, double[] f) {
        int start = block * Site.CELLS;
        int count = Math.min(Site.CELLS, tables.length - start);
        for (int c = 0; c < count; c += rows.cells()) {
            Table table = tables[start + c];
            rows.setCells(runLength(this, start + c, count - c));
            rows.copy(points, values, c, count);
            for (int i = 0; i < table.size(); i++) {
                rows.scatter(table.byCoefficient[i], f, unknown(start + c, i, field));
            }
        }
    }

    /** Adds the matrix of {@code trial.read}, then multiplication by the factors, then {@link #addTested}. */
    void addMatrix(int block, int field, double[] factors, Probe trial, int trialField, BandMatrix matrix) {
        int stride = elements.fields();
        int start = block * Site.CELLS;
        int count = Math.min(Site.CELLS, tables.length - start);
        for (int c = 0; c < count; c += rows.cells()) {
            double[][] tests = tables[start + c].byCoefficient;
            double[][] trials = trial.tables[start + c].byCoefficient;
            int corner = lead(trial, start + c) * stride + trialField - field;
            rows.setCells(runLength(trial, start + c, count - c));
            rows.copy(points, factors, c, count);
            for (int i = 0; i < tests.length; i++) {
                int row = unknown(start + c, i, field);
                for (int j = 0; j < trials.length; j++) {
                    for (int q = 0; q < points; q++) {
                        products[q] = tests[i][q] * trials[j][q];
                    }
                    rows.scatter(products, matrix.diagonal(corner + (j - i) * stride), row);
                }
            }
        }
    }

    /** For how many cells from c on, up to a limit, this probe and another keep their tables. */
    private int runLength(Probe other, int c, int most) {
        int length = 1;
        while (length < most && tables[c + length] == tables[c] && other.tables[c + length] == other.tables[c]) {
            length++;
        }
        return length;
    }

    /** The place in the state of coefficient j of the table of cell c. */
    private int unknown(int c, int j, int field) {
        return elements.unknown(firstCell + c, tables[c].first + j, field);
    }

    /** The largest distance between a coefficient of this probe and one of another, counted within one field. */
    int reach(Probe trial) {
        int reach = 0;
        for (int c = 0; c < tables.length; c += runLength(trial, c, tables.length - c)) {
            int lead = lead(trial, c);
            reach = Math.max(reach, Math.max(lead + trial.tables[c].size(), tables[c].size() - lead) - 1);
        }
        return reach;
    }

    /** How far the other probe's first coefficient lies after this one's. */
    private int lead(Probe trial, int c) {
        return (trial.firstCell - firstCell) * elements.basis().size() + trial.tables[c].first - tables[c].first;
    }
}
