package org.viscid.numerics.linear;

import java.util.Arrays;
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

    private static final ThreadLocal<LongVectors> OWN = ThreadLocal.withInitial(LongVectors::new);

    // The arguments of a loop, so that a step allocates nothing
    private final double[][] arrays = new double[ROWS + 3][];
    private final int[] offsets = new int[arrays.length];
    private final double[] work = new double[ROW];

    private LongVectors() {}

    /** Does as many of the first entries as it can, and returns their number. */
    static int add(double factor, double[] x, int fromX, double[] y, int fromY, int n) {
        int whole = SUM.offer(n) == VectorLoop.State.READY ? n - n % VectorLoop.LANES : 0;
        if (whole > 0) {
            LongVectors own = OWN.get();
            own.give(0, y, fromY);
            own.give(1, x, fromX);
            own.give(2, y, fromY);
            own.give(3, own.work, 0);
            SUM.run(factor, own.arrays, own.offsets, whole);
            Arrays.fill(own.arrays, own.work);
        }
        return whole;
    }

    /** The largest magnitude of some entries, or NaN if there is one; negative if it cannot tell. */
    static double maxNorm(double[] v, int from, int to) {
        if (LARGEST.offer(to - from) != VectorLoop.State.READY) {
            return -1;
        }
        // The entries are laid out in rows, and the work array gets the largest of each column.
        LongVectors own = OWN.get();
        Arrays.fill(own.work, 0);
        Arrays.fill(own.arrays, own.work);
        for (int first = from; first < to; first += ROWS * ROW) {
            // The last rows overlap those before.
            for (int row = 0; row < ROWS; row++) {
                own.give(row, v, Math.min(first + row * ROW, to - ROW));
            }
            LARGEST.run(0, own.arrays, own.offsets, ROW);
        }
        Arrays.fill(own.arrays, own.work);
        return Vectors.maxNorm(own.work);
    }

    private void give(int index, double[] array, int offset) {
        arrays[index] = array;
        offsets[index] = offset;
    }
}
