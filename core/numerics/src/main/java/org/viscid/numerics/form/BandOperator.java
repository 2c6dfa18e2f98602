package org.viscid.numerics.form;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.viscid.numerics.linear.BandLu;
import org.viscid.numerics.linear.BandMatrix;

/** An operator on a line, as a band matrix. */
final class BandOperator implements OperatorMatrix {
    private final int fields;
    private final BandMatrix matrix;
    private final BandMatrix mass;
    private @Nullable BandLu lu;

    BandOperator(Numbering numbering, BandMatrix matrix, BandMatrix mass) {
        this.matrix = matrix;
        this.mass = mass;
        fields = numbering.fields();
    }

    static int halfBandwidth(Numbering numbering, List<Coupling> couplings) {
        int widest = 0;
        for (Coupling coupling : couplings) {
            for (int i = 0; i < coupling.rows.length; i++) {
                for (int j = 0; j < coupling.columns.length; j++) {
                    widest = coupling.isZero(i, j)
                            ? widest
                            : Math.max(widest, Math.abs(offset(coupling, i, j, numbering.fields())));
                }
            }
        }
        return widest;
    }

    private static int offset(Coupling coupling, int i, int j, int fields) {
        return (coupling.columns[j] - coupling.rows[i]) * fields + coupling.columnField - coupling.rowField;
    }

    @Override
    public void add(Coupling coupling, CellSet cells, Restriction rows, Restriction columns, double[] local) {
        for (int i = 0; i < coupling.rows.length; i++) {
            for (int j = 0; j < coupling.columns.length; j++) {
                if (!coupling.isZero(i, j)) {
                    int from = coupling.rowOffset(i, cells.count()) + j * cells.count();
                    rows.scatter(
                            i, coupling.rowWeight(i), local, from, matrix.diagonal(offset(coupling, i, j, fields)));
                }
            }
        }
    }

    @Override
    public boolean sharesRowsBetweenCells() {
        return true;
    }

    @Override
    public void clear() {
        matrix.clear();
    }

    @Override
    public Runnable replacement(BitSet rows, double diagonal) {
        int[] listed = rows.stream().toArray();
        return () -> {
            for (int row : listed) {
                matrix.clearRow(row);
                matrix.diagonal(0)[row] = diagonal;
            }
        };
    }

    @Override
    public void addProduct(double factor, double[] v, double[] out) {
        matrix.addProduct(factor, v, out);
    }

    @Override
    public boolean factor(double shift) {
        lu = lu == null ? new BandLu(matrix) : lu;
        return lu.factor(shift, mass, matrix);
    }

    @Override
    public void solve(double[] r) {
        Objects.requireNonNull(lu, "there are no factors to solve with").solve(r);
    }
}
