package org.viscid.numerics.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.viscid.api.Option;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.linear.Vectors;

/**
 * Decides when the updates of an iteration are small enough. Each field is measured against its own magnitude, so the
 * test does not depend on units.
 */
public final class ConvergenceTest {
    /** The option by which a solver takes its tolerance. */
    public static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", "the largest update that ends the iteration, relative to the field")
            .above(0)
            .atMost(0.1)
            .orElse(1e-10);

    /** Updates below this fraction of the state that no longer shrink are rounding error: no iteration removes it. */
    private static final double NOISE = 1e-9;

    private final double tolerance;
    private final int[] fieldOf;
    private final double[] updateSize;
    private final double[] fieldSize;
    private double guessSize;
    private double previous;

    public ConvergenceTest(SemiDiscreteSystem system, double tolerance) {
        this.tolerance = tolerance;
        fieldOf = IntStream.range(0, system.size()).map(system::fieldOf).toArray();
        int fields = Arrays.stream(fieldOf).max().orElse(0) + 1;
        updateSize = new double[fields];
        fieldSize = new double[fields];
    }

    /** Begins a new iteration from this guess. */
    public void start(double[] guess) {
        guessSize = Vectors.maxNorm(guess);
        previous = Double.POSITIVE_INFINITY;
    }

    /** Whether y, to which this update has just been added, is converged. Call it once for each update. */
    public boolean accepts(double[] update, double[] y) {
        double size = Vectors.maxNorm(update);
        double scale = Math.max(guessSize, Vectors.maxNorm(y));
        boolean stalled = size >= previous && size <= NOISE * scale;
        // With contraction rate q the remaining error is q/(1 - q) times the update: more than it, once q > 1/2.
        double rate = size / previous;
        double remaining = rate < 1 ? Math.max(1, rate / (1 - rate)) : 1;
        previous = size;
        if (!Double.isFinite(scale)) {
            return false;
        }
        return stalled
                || size <= 4 * Math.ulp(scale)
                || (remaining * size <= tolerance * scale && (fieldSize.length == 1 || holdsInEachField(update, y)));
    }

    private boolean holdsInEachField(double[] update, double[] y) {
        Arrays.fill(updateSize, 0);
        Arrays.fill(fieldSize, 0);
        for (int i = 0; i < y.length; i++) {
            int k = fieldOf[i];
            updateSize[k] = Math.max(updateSize[k], Math.abs(update[i]));
            fieldSize[k] = Math.max(fieldSize[k], Math.abs(y[i]));
        }
        for (int k = 0; k < fieldSize.length; k++) {
            if (updateSize[k] > tolerance * fieldSize[k]) {
                return false;
            }
        }
        return true;
    }
}
