package org.viscid.numerics.linear;

import org.viscid.api.formula.Symbols;
import org.viscid.formula.Formulas;
import org.viscid.formula.VectorLoop;

/** What the JIT does not vectorize by itself. */
final class LongVectors {

    static final int LEAST_FOR_NORM = 1000;

    private static final int ROW = 128;
    private static final int ROWS = 4;
    private static final Symbols S = Formulas.SYMBOLS;
    private static final VectorLoop SUM = VectorLoop.of(S.input(0).plus(S.t().times(S.input(1))), 2);
    private static final VectorLoop LARGEST = VectorLoop.of(
            S.input(ROWS)
                    .max(S.input(0)
                            .abs()
                            .max(S.input(1).abs())
                            .max(S.input(2).abs().max(S.input(3).abs()))),
            ROWS + 1);

    private LongVectors() {}

    /** Does as many of the first entries as it can, and returns their number. */
    static int add(double factor, double[] x, int fromX, double[] y, int fromY, int n) {
        int whole = SUM.offer(n) == VectorLoop.State.READY ? n - n % VectorLoop.LANES : 0;
        if (whole > 0) {
            SUM.run(factor, new double[][] {y, x, y, new double[1]}, new int[] {fromY, fromX, fromY}, whole);
        }
        return whole;
    }

    /** The largest magnitudes in each column, if the entries are laid out in rows; none if it cannot. */
    static double[] columnNorms(double[] v, int from, int to) {
        if (LARGEST.offer(to - from) != VectorLoop.State.READY) {
            return new double[0];
        }
        double[] norms = new double[ROW];
        double[][] arrays = {v, v, v, v, norms, norms, {}};
        int[] offsets = new int[arrays.length];
        for (int first = from; first < to; first += ROWS * ROW) {
            // The last rows overlap those before.
            for (int row = 0; row < ROWS; row++) {
                offsets[row] = Math.min(first + row * ROW, to - ROW);
            }
            LARGEST.run(0, arrays, offsets, ROW);
        }
        return norms;
    }
}
