package org.viscid.numerics.form;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.viscid.api.space.MassMatrix;
import org.viscid.numerics.sparse.Workers;

/** A mass matrix on a mesh. It keeps, for each cell and field, the entries of one pattern of local rows and columns. */
final class ElementMass implements MassMatrix, LocalMatrices {
    final int[] rows;
    final int[] columns;

    /** By cell, then field, then entry of the pattern. */
    final double[] entries;

    private final MeshNumbering numbering;
    private final int[] entryAt;
    private final Workers workers;
    private final Workers.Task sumTask = (part, worker) -> sumRows(part);
    private final BitSet differential = new BitSet();

    // The row and the column of each entry in the whole matrix
    private int[] rowUnknowns = {};
    private int[] columnUnknowns = {};

    /** Where each row of a cell begins among the entries, with their end at last. */
    private int[] starts = {};

    // A product: its vector, and the sum of each row of a cell
    private double[] vector = {};
    private double[] sums = {};

    ElementMass(MeshNumbering numbering, List<Coupling> couplings, Workers workers) {
        this.workers = workers;
        this.numbering = numbering;
        int n = numbering.locals();
        BitSet pattern = new BitSet();
        for (Coupling coupling : couplings) {
            if (coupling.rowField != coupling.columnField) {
                throw new IllegalArgumentException("on this mesh the mass matrix cannot join two fields");
            }
            for (int k = 0; k < coupling.rows.length * coupling.columns.length; k++) {
                int i = k / coupling.columns.length;
                int j = k % coupling.columns.length;
                if (!coupling.isZero(i, j)) {
                    pattern.set(coupling.rows[i] * n + coupling.columns[j]);
                }
            }
        }
        rows = pattern.stream().map(k -> k / n).toArray();
        columns = pattern.stream().map(k -> k % n).toArray();
        entryAt = new int[n * n];
        for (int entry = 0; entry < rows.length; entry++) {
            entryAt[rows[entry] * n + columns[entry]] = entry;
        }
        entries = new double[Math.multiplyExact(numbering.cells() * numbering.fields(), rows.length)];
    }

    @Override
    public void add(Coupling coupling, CellSet cells, Restriction test, Restriction trial, double[] local) {
        int count = cells.count();
        double[] rowSigns = ((Restriction.Listed) test).signs();
        double[] columnSigns = ((Restriction.Listed) trial).signs();
        for (int i = 0; i < coupling.rows.length; i++) {
            for (int j = 0; j < coupling.columns.length; j++) {
                int entry = entryAt[coupling.rows[i] * numbering.locals() + coupling.columns[j]];
                for (int e = coupling.isZero(i, j) ? count : 0; e < count; e++) {
                    entries[(cells.get(e) * numbering.fields() + coupling.rowField) * rows.length + entry] +=
                            rowSigns[i * count + e]
                                    * columnSigns[j * count + e]
                                    * coupling.rowWeight(i)
                                    * local[coupling.rowOffset(i, count) + j * count + e];
                }
            }
        }
    }

    /** Ends the assembly, and makes these rows zero. */
    void finish(BitSet constrained) {
        rowUnknowns = new int[entries.length];
        columnUnknowns = new int[entries.length];
        int k = 0;
        for (int cell = 0; cell < numbering.cells(); cell++) {
            for (int field = 0; field < numbering.fields(); field++) {
                for (int entry = 0; entry < rows.length; entry++, k++) {
                    rowUnknowns[k] = numbering.unknown(cell, rows[entry], field);
                    columnUnknowns[k] = numbering.unknown(cell, columns[entry], field);
                    if (constrained.get(rowUnknowns[k])) {
                        entries[k] = 0;
                    } else if (entries[k] != 0) {
                        differential.set(rowUnknowns[k]);
                    }
                }
            }
        }
        starts = IntStream.rangeClosed(0, k)
                .filter(e -> e == 0 || e == entries.length || rowUnknowns[e] != rowUnknowns[e - 1])
                .toArray();
        sums = new double[starts.length - 1];
    }

    @Override
    public void addProduct(double factor, double[] v, double[] out) {
        vector = v;
        workers.run(workers.threads(), sumTask);
        for (int row = 0; row < sums.length; row++) {
            out[rowUnknowns[starts[row]]] += factor * sums[row];
        }
    }

    private void sumRows(int part) {
        for (int row = workers.start(part, sums.length), end = workers.start(part + 1, sums.length); row < end; row++) {
            double sum = 0;
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                sum += entries[k] * vector[columnUnknowns[k]];
            }
            sums[row] = sum;
        }
    }

    @Override
    public boolean isAlgebraic(int row) {
        return !differential.get(row);
    }
}
