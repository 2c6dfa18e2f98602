package org.viscid.plugins.hpadaptive.control;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A wave e^(ikx) in a reaction-diffusion system grows as the eigenvalues of J - k^2 D, with D diagonal. */
final class Dispersion {
    /** The values of k^2 that are tried: each twice the last, from where diffusion starts to matter. */
    private static final int WAVES = 20;

    private static final int BALANCING_SWEEPS = 4;

    private Dispersion() {}

    /** The largest real part of an eigenvalue over all k, or 0. */
    static double fastestGrowth(double[][] reaction, double[] diffusion) {
        int[] all = IntStream.range(0, diffusion.length).toArray();
        double fastest = abscissa(reaction, all, i -> 0);
        DoubleSummaryStatistics range = Arrays.stream(diffusion).summaryStatistics();
        // Unequal diffusion can take away the fields that hold the others in check: Turing's instability.
        if (range.getMax() > range.getMin() && range.getMin() >= 0 && hasUnstablePart(reaction, all)) {
            double size = Arrays.stream(all)
                    .mapToDouble(i -> Math.abs(reaction[i][i]))
                    .max()
                    .orElseThrow();
            for (int wave = 0; wave < WAVES; wave++) {
                double squared = Math.scalb(size / range.getMax(), wave - 4);
                fastest = Math.max(fastest, abscissa(reaction, all, i -> squared * diffusion[i]));
            }
        }
        return fastest;
    }

    /** Whether one field alone, or all but one, would be unstable. */
    private static boolean hasUnstablePart(double[][] reaction, int[] all) {
        return Arrays.stream(all)
                .anyMatch(i -> reaction[i][i] > 0
                        || abscissa(
                                        reaction,
                                        Arrays.stream(all).filter(j -> j != i).toArray(),
                                        j -> 0)
                                > 0);
    }

    /** The largest real part of an eigenvalue, or 0, of these rows and columns with their diagonal lowered. */
    private static double abscissa(double[][] reaction, int[] kept, IntToDoubleFunction damping) {
        int n = kept.length;
        DMatrixRMaj a = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a.set(i, j, reaction[kept[i]][kept[j]] - (i == j ? damping.applyAsDouble(kept[i]) : 0));
            }
        }
        if (n <= 2) {
            double mean = (a.get(0, 0) + a.get(n - 1, n - 1)) / 2;
            double gap = a.get(0, 0) - mean;
            return Math.max(0, mean + Math.sqrt(Math.max(0, gap * gap + (n == 2 ? a.get(0, 1) * a.get(1, 0) : 0))));
        }
        balance(a);
        // Gershgorin's discs spare most eigenvalue problems, and stand in for one that fails.
        double bound = IntStream.range(0, n)
                .mapToDouble(i -> a.get(i, i) + offDiagonal(a, i, true))
                .max()
                .orElseThrow();
        if (!(bound > 0 && Double.isFinite(bound))) {
            return 0;
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, false, false);
        return eigen.decompose(a)
                ? IntStream.range(0, n)
                        .mapToDouble(i -> eigen.getEigenvalue(i).real)
                        .reduce(0, Math::max)
                : bound;
    }

    /** Rescales the fields so that each row is as large as its column, which makes the result free of their units. */
    private static void balance(DMatrixRMaj a) {
        for (int sweep = 0; sweep < BALANCING_SWEEPS * a.numRows; sweep++) {
            int i = sweep % a.numRows;
            double factor = Math.sqrt(offDiagonal(a, i, false) / offDiagonal(a, i, true));
            for (int j = 0; j < a.numRows && factor > 0 && Double.isFinite(factor); j++) {
                a.set(i, j, a.get(i, j) * factor);
                a.set(j, i, a.get(j, i) / factor);
            }
        }
    }

    private static double offDiagonal(DMatrixRMaj a, int i, boolean inRow) {
        double sum = 0;
        for (int j = 0; j < a.numRows; j++) {
            sum += j == i ? 0 : Math.abs(inRow ? a.get(i, j) : a.get(j, i));
        }
        return sum;
    }
}
