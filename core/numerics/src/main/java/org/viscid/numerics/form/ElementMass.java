package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.viscid.api.space.MassMatrix;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.sparse.Workers;

/** A mass matrix on a mesh. It keeps, for each cell and field, the entries of one pattern of local rows and columns. */
final class ElementMass implements MassMatrix, LocalMatrices {
    /** Keeps the work arrays of two threads out of one cache line. */
    private static final int PADDING = 16;

    final int[] rows;
    final int[] columns;

    /** By cell, then field, then entry of the pattern. */
    final double[] entries;

    private final MeshNumbering numbering;
    private final int[] entryAt;
    private final Workers workers;
    private final Workers.Task sumTask = (part, worker) -> sumRows(part);
    private final BitSet differential = new BitSet();

    /** The local unknowns that the pattern touches. */
    private final int[] touched;

    /** The same as places among those: where each row begins among the entries, and the column of each entry. */
    private final int[] starts;

    private final int[] columnPlaces;

    /** By cell, then field, then touched local unknown. */
    private final int[] unknowns;

    // A product: its vector, by thread the part of that in one cell, and the sum of each row of a cell
    private double[] vector = {};
    private final double[][] gathered;
    private final double[] sums;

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
        touched = IntStream.concat(IntStream.of(rows), IntStream.of(columns))
                .distinct()
                .sorted()
                .toArray();
        starts = IntStream.concat(IntStream.of(touched), IntStream.of(n))
                .map(local -> pattern.get(0, local * n).cardinality())
                .toArray();
        columnPlaces = IntStream.of(columns)
                .map(local -> Arrays.binarySearch(touched, local))
                .toArray();
        unknowns = new int[numbering.cells() * numbering.fields() * touched.length];
        sums = new double[unknowns.length];
        gathered = new double[workers.threads()][touched.length + PADDING];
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
        for (int element = 0, row = 0; row < unknowns.length; element++) {
            for (int i = 0; i < touched.length; i++, row++) {
                unknowns[row] =
                        numbering.unknown(element / numbering.fields(), touched[i], element % numbering.fields());
                int from = element * rows.length + starts[i];
                int to = element * rows.length + starts[i + 1];
                if (constrained.get(unknowns[row])) {
                    Arrays.fill(entries, from, to, 0);
                } else if (Vectors.maxNorm(entries, from, to) != 0) {
                    differential.set(unknowns[row]);
                }
            }
        }
    }

    @Override
    public void addProduct(double factor, double[] v, double[] out) {
        vector = v;
        workers.run(workers.threads(), sumTask);
        for (int row = 0; row < sums.length; row++) {
            out[unknowns[row]] += factor * sums[row];
        }
    }

    private void sumRows(int part) {
        double[] local = gathered[part];
        int elements = numbering.cells() * numbering.fields();
        for (int element = workers.start(part, elements), end = workers.start(part + 1, elements);
                element < end;
                element++) {
            int first = element * touched.length;
            int firstEntry = element * rows.length;
            for (int i = 0; i < touched.length; i++) {
                local[i] = vector[unknowns[first + i]];
            }
            for (int i = 0, k = 0; i < touched.length; i++) {
                double sum = 0;
                for (int last = starts[i + 1]; k < last; k++) {
                    sum += entries[firstEntry + k] * local[columnPlaces[k]];
                }
                sums[first + i] = sum;
            }
        }
    }

    @Override
    public boolean isAlgebraic(int row) {
        return !differential.get(row);
    }
}
