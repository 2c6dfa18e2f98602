package org.viscid.numerics.sparse;

import java.util.Arrays;

/**
 * The factors of one node of the assembly tree. Its matrix holds, in order: the rows and columns for which its children
 * found no safe pivot, its own unknowns, and its border.
 */
final class Front {
    /** In a scaled matrix, factors beyond this size would cost too many digits. */
    private static final double GROWTH_LIMIT = 1e6;

    private static final double[] NO_VALUES = {};
    private static final int[] NO_LABELS = {};

    private final AssemblyTree.Node node;
    private final Front[] children;
    private final PackedFactors factors = new PackedFactors();

    /** The number of unknowns in this front and those below it; each may leave a rounding error in a pivot. */
    private final int covered;

    private int inherited;
    private int size;
    private int pivots;

    /** For each row, its place before pivoting; for each column, its unknown. */
    private int[] rowOrigins = NO_LABELS;

    private int[] columns = NO_LABELS;

    private double[] complement = NO_VALUES;

    /** After the forward pass: the solution of L at the pivots, then the right side that goes to the parent. */
    private double[] carried = NO_VALUES;

    Front(AssemblyTree.Node node, Front[] children) {
        this.node = node;
        this.children = children;
        covered = node.own
                + Arrays.stream(children).mapToInt(child -> child.covered).sum();
    }

    /** The number of entries of L and U. */
    long entries() {
        return (long) pivots * (2 * size - pivots);
    }

    private int delayed() {
        return inherited + node.own - pivots;
    }

    /** False if it is singular. A front whose parent may run on another thread keeps its complement off the stack. */
    boolean factor(SparseMatrix matrix, Scaling scaling, Workspace work, boolean handsOver) {
        label();
        double[][] rows = work.dense.clear(size);
        for (int e = 0; e < node.elements.length; e++) {
            addElement(e, matrix, scaling, rows, work.vector(node.elementPlaces[e].length));
        }
        int offset = 0;
        for (int c = 0; c < children.length; c++) {
            children[c].addComplement(placesOfChild(c, offset, work), rows);
            offset += children[c].delayed();
        }
        pivots = work.dense.eliminate(inherited + node.own, (16 + covered) * Math.ulp(1.0), rowOrigins, columns);
        if (pivots < 0) {
            return false;
        }
        int rest = size - pivots;
        if (!handsOver) {
            complement = work.stack(node.waiting, rest * rest);
        } else if (complement.length < rest * rest) {
            complement = new double[rest * rest];
        }
        return store(rows, work);
    }

    private void label() {
        inherited = 0;
        for (Front child : children) {
            inherited += child.delayed();
        }
        size = inherited + node.unknowns.length;
        if (columns.length < size) {
            columns = new int[size];
            rowOrigins = new int[size];
            carried = new double[size + PackedFactors.STRIP];
        }
        int offset = 0;
        for (Front child : children) {
            System.arraycopy(child.columns, child.pivots, columns, offset, child.delayed());
            offset += child.delayed();
        }
        System.arraycopy(node.unknowns, 0, columns, inherited, node.unknowns.length);
        for (int i = 0; i < size; i++) {
            rowOrigins[i] = i;
        }
    }

    private void addElement(int e, SparseMatrix matrix, Scaling scaling, double[][] rows, double[] columnScales) {
        double[] entries = matrix.element(node.elements[e]);
        int[] places = node.elementPlaces[e];
        int n = places.length;
        for (int j = 0; j < n; j++) {
            columnScales[j] = scaling.columns[node.unknowns[places[j]]];
        }
        for (int i = 0; i < n; i++) {
            double[] row = rows[inherited + places[i]];
            double scale = scaling.rows[node.unknowns[places[i]]];
            for (int j = 0; j < n; j++) {
                row[inherited + places[j]] += scale * entries[i * n + j] * columnScales[j];
            }
        }
    }

    /** Where the rows that a child has left go in this front; its delayed ones start at the offset. */
    private int[] placesOfChild(int c, int offset, Workspace work) {
        int[] border = node.childPlaces[c];
        if (inherited == 0) {
            return border;
        }
        int delayed = children[c].delayed();
        int[] places = work.places(delayed + border.length);
        for (int i = 0; i < delayed + border.length; i++) {
            places[i] = i < delayed ? offset + i : inherited + border[i - delayed];
        }
        return places;
    }

    private void addComplement(int[] places, double[][] parent) {
        int n = size - pivots;
        for (int i = 0; i < n; i++) {
            double[] row = parent[places[i]];
            for (int j = 0; j < n; j++) {
                row[places[j]] += complement[i * n + j];
            }
        }
    }

    private boolean store(double[][] rows, Workspace work) {
        int rest = size - pivots;
        for (int i = 0; i < rest; i++) {
            System.arraycopy(rows[pivots + i], pivots, complement, i * rest, rest);
        }
        return factors.pack(rows, size, pivots, work) <= GROWTH_LIMIT;
    }

    /** Solves with L, after the children have. */
    void forward(double[] r, Scaling scaling, Workspace work) {
        double[] sum = work.vector(size);
        Arrays.fill(sum, 0, size, 0);
        for (int i = 0; i < node.own; i++) {
            sum[inherited + i] = scaling.rows[node.unknowns[i]] * r[node.unknowns[i]];
        }
        int offset = 0;
        for (int c = 0; c < children.length; c++) {
            Front child = children[c];
            int[] places = placesOfChild(c, offset, work);
            for (int i = 0; i < child.size - child.pivots; i++) {
                sum[places[i]] += child.carried[child.pivots + i];
            }
            offset += child.delayed();
        }
        for (int i = 0; i < size; i++) {
            carried[i] = sum[rowOrigins[i]];
        }
        factors.solveLower(carried);
    }

    /** Solves with U, after the parent has, for the scaled unknowns. */
    void backward(double[] x) {
        for (int j = pivots; j < size; j++) {
            carried[j] = x[columns[j]];
        }
        factors.solveUpper(carried);
        for (int i = 0; i < pivots; i++) {
            x[columns[i]] = carried[i];
        }
    }
}
