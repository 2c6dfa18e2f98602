package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.space.AxisPart;
import org.viscid.numerics.internal.iterative.CsrMatrix;
import org.viscid.numerics.internal.iterative.GridSolver;
import org.viscid.numerics.linear.BandMass;
import org.viscid.numerics.sparse.Workers;

/** An operator on a lattice, in compressed rows. A large one is solved by multigrid, and a small one by sparse LU. */
final class LatticeOperator implements OperatorMatrix {
    private final LatticeNumbering lattice;
    private final CsrMatrix matrix;
    private final double[] mass;
    private final Workers workers;
    private @Nullable GridSolver solver;

    LatticeOperator(LatticeNumbering lattice, List<OperatorLoop[]> loops, BandMass mass, Workers workers) {
        this.lattice = lattice;
        this.mass = mass.matrix().diagonal(0);
        this.workers = workers;
        matrix = CsrMatrix.of(
                lattice.size(),
                entries -> loops.stream().flatMap(Stream::of).forEach(loop -> loop.showEntries(entries)),
                workers);
    }

    @Override
    public void add(Coupling coupling, CellSet cells, Restriction rows, Restriction columns, double[] local) {
        matrix.add(((Restriction.Runs) rows).places(), ((Restriction.Runs) columns).places(), local);
    }

    @Override
    public void clear() {
        Arrays.fill(matrix.entries, 0);
    }

    @Override
    public Runnable replacement(BitSet rows, double diagonal) {
        return () -> rows.stream().forEach(row -> {
            Arrays.fill(matrix.entries, matrix.starts[row], matrix.starts[row + 1], 0);
            matrix.entries[matrix.diagonal[row]] = diagonal;
        });
    }

    @Override
    public void addProduct(double factor, double[] v, double[] out) {
        matrix.addProduct(factor, v, out);
    }

    private GridSolver solver() {
        if (solver == null) {
            // Rows that are integrals over their cells can be summed to those of a coarser grid.
            double[] areas = new double[mass.length];
            Arrays.setAll(areas, row -> lattice.area(row / lattice.fields()));
            solver = new GridSolver(matrix, mass, areas, lattice.fields());
        }
        return solver;
    }

    @Override
    public boolean factor(double shift) {
        return solver().factor(shift);
    }

    @Override
    public void solve(double[] r) {
        solve(r, 0);
    }

    @Override
    public void solve(double[] r, double tolerance) {
        solver().solve(r, tolerance);
    }

    @Override
    public List<AxisPart> byAxis() {
        return List.of(
                new LinePart(lattice, matrix, mass, 0, workers), new LinePart(lattice, matrix, mass, 1, workers));
    }
}
