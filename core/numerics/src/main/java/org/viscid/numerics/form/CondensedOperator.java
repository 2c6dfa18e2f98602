package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.viscid.numerics.linear.BandLu;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.linear.Vectors;

/**
 * An operator on a line, as a sum of cell matrices. It is solved by static condensation: the inner unknowns are
 * eliminated cell by cell, which leaves a narrow band system for those at the ends of the cells.
 */
final class CondensedOperator implements OperatorMatrix {
    private final double[] mass;
    private final int fields;

    /** The unknowns of a cell without those of its right end, which are the next cell's first. */
    private final int stride;

    // By cell and column
    private final double[][][] operator;
    private final double[][][] eliminated;

    private final SchurElimination elimination;
    private final BandMatrix negatedSchur;
    private final BandMatrix noMass;
    private final BandLu lu;
    private final double[] ends;
    private final double[] local;

    CondensedOperator(LineNumbering numbering, double[] mass) {
        this.mass = mass;
        fields = numbering.fields();
        stride = numbering.stride * fields;
        local = new double[stride + fields];
        int cells = numbering.count / numbering.stride;
        operator = new double[cells][local.length][local.length];
        eliminated = new double[cells][local.length][local.length];
        elimination = new SchurElimination(fields, stride);
        ends = new double[mass.length - cells * (stride - fields)];
        negatedSchur = new BandMatrix(ends.length, 2 * fields - 1, numbering.periodic);
        noMass = new BandMatrix(ends.length, 0, false);
        lu = new BandLu(negatedSchur);
    }

    /** Whether cells have inner unknowns, and meet in one unknown of each field. */
    static boolean holds(LineNumbering numbering, List<Coupling> couplings) {
        boolean holds = numbering.stride > 1 && numbering.count % numbering.stride == (numbering.periodic ? 0 : 1);
        for (Coupling coupling : couplings) {
            holds &= Math.min(coupling.rows[0], coupling.columns[0]) >= 0
                    && Math.max(coupling.rows[coupling.rows.length - 1], coupling.columns[coupling.columns.length - 1])
                            <= numbering.stride;
        }
        return holds;
    }

    @Override
    public void add(Coupling coupling, CellSet cells, Restriction rows, Restriction columns, double[] values) {
        int count = cells.count();
        double[] weights = local;
        for (int i = 0; i < coupling.rows.length; i++) {
            weights[i] = coupling.rowWeight(i);
        }
        int[] places = coupling.rows;
        int rowStep = coupling.rowOffset(1, count);
        for (int e = 0; e < count; e++) {
            double[][] cell = operator[cells.get(e)];
            for (int j = 0; j < coupling.columns.length; j++) {
                double[] column = cell[coupling.columns[j] * fields + coupling.columnField];
                for (int i = 0, at = j * count + e; i < places.length; i++, at += rowStep) {
                    column[places[i] * fields + coupling.rowField] += weights[i] * values[at];
                }
            }
        }
    }

    @Override
    public void clear() {
        for (double[][] columns : operator) {
            for (double[] column : columns) {
                Arrays.fill(column, 0);
            }
        }
    }

    @Override
    public Runnable replacement(BitSet rows, double diagonal) {
        return () -> {
            for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
                int cell = row / stride;
                if (cell < operator.length) {
                    replace(operator[cell], row % stride, diagonal);
                }
                if (row % stride < fields && (cell > 0 || negatedSchur.isCyclic())) {
                    replace(operator[Math.floorMod(cell - 1, operator.length)], stride + row % stride, diagonal);
                }
            }
        };
    }

    private static void replace(double[][] columns, int row, double diagonal) {
        for (int j = 0; j < columns.length; j++) {
            columns[j][row] = j == row ? diagonal : 0;
        }
    }

    @Override
    public void addProduct(double factor, double[] v, double[] out) {
        for (int cell = 0; cell < operator.length; cell++) {
            int first = cell * stride;
            int last = (first + stride) % v.length;
            Arrays.fill(local, 0);
            Vectors.addCombination(v, first, operator[cell], 0, stride, local);
            Vectors.addCombination(v, last, operator[cell], stride, fields, local);
            for (int i = 0; i < local.length; i++) {
                out[i < stride ? first + i : last + i - stride] += factor * local[i];
            }
        }
    }

    @Override
    public boolean factor(double shift) {
        negatedSchur.clear();
        for (int cell = 0; cell < operator.length; cell++) {
            double[][] columns = eliminated[cell];
            for (int j = 0; j < columns.length; j++) {
                negate(operator[cell][j], columns[j]);
                // The mass of an end that two cells share goes into the second.
                if (j < stride || (cell == operator.length - 1 && !negatedSchur.isCyclic())) {
                    columns[j][j] += shift * mass[cell * stride + j];
                }
            }
            if (!elimination.apply(columns)) {
                return false;
            }
            addSchurComplement(cell, columns);
        }
        return lu.factor(0, noMass, negatedSchur);
    }

    private static void negate(double[] from, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = -from[i];
        }
    }

    private void addSchurComplement(int cell, double[][] columns) {
        for (int i = 0; i < 2 * fields; i++) {
            int row = end(cell, i);
            for (int j = 0; j < 2 * fields; j++) {
                negatedSchur.diagonal(j - i)[row] -= columns[inCell(j)][inCell(i)];
            }
        }
    }

    /** The place in the band system of unknown i at the ends of a cell, counted over both ends. */
    private int end(int cell, int i) {
        int place = cell * fields + i;
        return place < ends.length ? place : place - ends.length;
    }

    /** Its place in the cell. */
    private int inCell(int i) {
        return i < fields ? i : stride + i - fields;
    }

    @Override
    public void solve(double[] r) {
        for (int node = 0; node * fields < ends.length; node++) {
            for (int k = 0; k < fields; k++) {
                ends[node * fields + k] = r[node * stride + k];
            }
        }
        for (int cell = 0; cell < eliminated.length; cell++) {
            eliminate(cell, r);
        }
        lu.solve(ends);
        for (int cell = 0; cell < eliminated.length; cell++) {
            for (int k = 0; k < fields; k++) {
                substitute(cell, k, r);
            }
        }
        for (int k = 0; k < fields && !negatedSchur.isCyclic(); k++) {
            r[r.length - fields + k] = ends[ends.length - fields + k];
        }
    }

    /** Solves for the inner unknowns as if the ends were zero, and takes what that leaves off the rows of the ends. */
    private void eliminate(int cell, double[] r) {
        int inner = cell * stride + fields;
        Arrays.fill(local, 0);
        Vectors.addCombination(r, inner, eliminated[cell], fields, stride - fields, local);
        System.arraycopy(local, fields, r, inner, stride - fields);
        for (int k = 0; k < fields; k++) {
            ends[end(cell, k)] -= local[k];
            ends[end(cell, fields + k)] -= local[stride + k];
        }
    }

    /** Adds the effect of one field at both ends. */
    private void substitute(int cell, int field, double[] r) {
        double left = ends[end(cell, field)];
        double right = ends[end(cell, fields + field)];
        double[] ofLeft = eliminated[cell][field];
        double[] ofRight = eliminated[cell][stride + field];
        int first = cell * stride;
        r[first + field] = left;
        for (int i = fields; i < stride; i++) {
            r[first + i] += left * ofLeft[i] + right * ofRight[i];
        }
    }
}
