package org.viscid.plugins.trigspline;

import java.util.Arrays;
import java.util.List;
import org.viscid.numerics.linear.BandMatrix;

/** The sparse matrix B that takes a field's coefficients to one of its derivatives at the sites of consecutive rows. */
final class Sampling {
    private final int fields;
    private final int firstRow;

    /** The entries of site i are those from start[i] to start[i + 1]. */
    private final int[] start;

    private final double[] weights;
    private final int[] columns;

    /** Column minus row, before it is wrapped round a periodic grid. */
    private final int[] offsets;

    /** Site i has the row of spline {@code firstSpline + i}, and {@code basis[i]} holds the weights on its cell. */
    Sampling(SplineSpace space, int firstSpline, List<SplineSpace.Site> sites, double[][] basis) {
        fields = space.fields();
        firstRow = firstSpline * fields;
        start = new int[sites.size() + 1];
        weights = Arrays.stream(basis)
                .flatMapToDouble(Arrays::stream)
                .filter(weight -> weight != 0)
                .toArray();
        columns = new int[weights.length];
        offsets = new int[weights.length];
        int entry = 0;
        for (int i = 0; i < sites.size(); i++) {
            for (int l = 0; l <= space.degree(); l++) {
                if (basis[i][l] != 0) {
                    int spline = space.firstSpline(sites.get(i).cell()) + l;
                    columns[entry] = space.unknown(spline, 0);
                    offsets[entry++] = (spline - firstSpline - i) * fields;
                }
            }
            start[i + 1] = entry;
        }
    }

    /** The half-bandwidth that its entries need, between any two fields. */
    int halfBandwidth() {
        return Arrays.stream(offsets).map(Math::abs).max().orElse(0) + fields - 1;
    }

    /** Overwrites out with B times the coefficients of a field. */
    void apply(double[] y, int field, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double sum = 0;
            for (int entry = start[i]; entry < start[i + 1]; entry++) {
                sum += weights[entry] * y[columns[entry] + field];
            }
            out[i] = sum;
        }
    }

    /** Adds diag(factors) B to the block that joins two fields. */
    void addTo(BandMatrix matrix, int rowField, int columnField, double[] factors) {
        for (int i = 0; i < factors.length; i++) {
            int row = firstRow + i * fields + rowField;
            for (int entry = start[i]; entry < start[i + 1]; entry++) {
                matrix.diagonal(offsets[entry] + columnField - rowField)[row] += factors[i] * weights[entry];
            }
        }
    }
}
