package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.numerics.sparse.SparseLu;
import org.viscid.numerics.sparse.SparseMatrix;
import org.viscid.numerics.sparse.Workers;

/**
 * An operator on a mesh, as one matrix for each cell. The sparse LU eliminates the unknowns of single cells first,
 * which is static condensation. An operator that does not join the fields has a separate system for each.
 */
final class SparseOperator implements OperatorMatrix {
    private final MeshNumbering numbering;
    private final ElementMass mass;
    private final boolean joined;
    private final int width;

    /** By field and local unknown: its place in an element. */
    private final int[][] places;

    /** By field and entry of the mass matrix's pattern: its place in an element. */
    private final int[][] massPlaces;

    private final SparseMatrix matrix;
    private final SparseLu lu;
    private final Workers workers;
    private final Workers.Task subtractMass = (part, worker) -> shift(part, false);
    private final Workers.Task restore = (part, worker) -> shift(part, true);
    private double[] saved = {};
    private double shift;

    SparseOperator(MeshNumbering numbering, List<Coupling> couplings, ElementMass mass, Workers workers) {
        this.numbering = numbering;
        this.mass = mass;
        this.workers = workers;
        joined = couplings.stream().anyMatch(coupling -> coupling.rowField != coupling.columnField);
        width = numbering.locals() * (joined ? numbering.fields() : 1);
        places = new int[numbering.fields()][numbering.locals()];
        for (int field = 0; field < places.length; field++) {
            for (int local = 0; local < numbering.locals(); local++) {
                places[field][local] = joined ? numbering.joinedPlace(local, field) : local;
            }
        }
        massPlaces = Stream.of(places)
                .map(own -> IntStream.range(0, mass.rows.length)
                        .map(k -> own[mass.rows[k]] * width + own[mass.columns[k]])
                        .toArray())
                .toArray(int[][]::new);
        matrix = numbering.matrix(joined);
        lu = new SparseLu(matrix, workers);
    }

    private double[] element(int cell, int field) {
        return matrix.element(joined ? cell : cell * places.length + field);
    }

    @Override
    public void add(Coupling coupling, CellSet cells, Restriction rows, Restriction columns, double[] local) {
        int count = cells.count();
        double[] rowSigns = ((Restriction.Listed) rows).signs();
        double[] columnSigns = ((Restriction.Listed) columns).signs();
        int[] columnPlaces = places[coupling.columnField];
        for (int i = 0; i < coupling.rows.length; i++) {
            int row = places[coupling.rowField][coupling.rows[i]] * width;
            int from = coupling.rowOffset(i, count);
            for (int e = 0; e < count; e++) {
                double[] element = element(cells.get(e), coupling.rowField);
                double weight = coupling.rowWeight(i) * rowSigns[i * count + e];
                for (int j = 0, k = e; j < coupling.columns.length; j++, k += count) {
                    element[row + columnPlaces[coupling.columns[j]]] += weight * columnSigns[k] * local[from + k];
                }
            }
        }
    }

    @Override
    public void clear() {
        for (int element = 0; element < numbering.cells() * (joined ? 1 : places.length); element++) {
            Arrays.fill(matrix.element(element), 0);
        }
    }

    @Override
    public Runnable replacement(BitSet rows, double diagonal) {
        int locals = numbering.locals();
        int perCell = places.length * locals;
        int[] found = IntStream.range(0, numbering.cells() * perCell)
                .filter(k -> rows.get(numbering.unknown(k / perCell, k % locals, k % perCell / locals)))
                .toArray();
        return () -> {
            for (int k : found) {
                int field = k % perCell / locals;
                int place = places[field][k % locals];
                double[] element = element(k / perCell, field);
                Arrays.fill(element, place * width, (place + 1) * width, 0);
                element[place * width + place] = diagonal;
            }
        };
    }

    @Override
    public void addProduct(double factor, double[] v, double[] out) {
        matrix.addProduct(factor, v, out);
    }

    /** Factors A - shift M in the place of A, whose entries are put back afterwards. */
    @Override
    public boolean factor(double newShift) {
        shift = newShift;
        saved = saved.length == 0 ? new double[mass.entries.length] : saved;
        workers.run(workers.threads(), subtractMass);
        boolean regular = lu.factor();
        workers.run(workers.threads(), restore);
        return regular;
    }

    private void shift(int part, boolean back) {
        int from = workers.start(part, numbering.cells());
        int k = from * places.length * mass.rows.length;
        for (int cell = from; cell < workers.start(part + 1, numbering.cells()); cell++) {
            for (int field = 0; field < places.length; field++) {
                double[] element = element(cell, field);
                for (int place : massPlaces[field]) {
                    if (back) {
                        element[place] = saved[k++];
                    } else {
                        saved[k] = element[place];
                        element[place] -= shift * mass.entries[k++];
                    }
                }
            }
        }
    }

    @Override
    public void solve(double[] r) {
        lu.solve(r);
        for (int i = 0; i < r.length; i++) {
            r[i] = -r[i];
        }
    }
}
