package org.viscid.plugins.hdg;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.space.Profile;
import org.viscid.numerics.basis.TriangleBasis;

/** One polynomial on each triangle. Where triangles meet, its value is the mean over all that touch the point. */
final class CellPolynomials implements Profile {
    private final TriangleGrid grid;
    private final TriangleBasis basis;
    private final IntFunction<double[]> modesOf;
    private final AtomicReferenceArray<double @Nullable []> known;

    /** The modes of a cell are computed when it is first looked at. */
    CellPolynomials(TriangleGrid grid, TriangleBasis basis, IntFunction<double[]> modesOf) {
        this.grid = grid;
        this.basis = basis;
        this.modesOf = modesOf;
        known = new AtomicReferenceArray<>(grid.cellCount());
    }

    /** NaN outside the grid. */
    @Override
    public double at(double x, double y) {
        int[] cells = grid.cellsAt(x, y);
        double sum = 0;
        for (int cell : cells) {
            sum += inCell(cell, x, y);
        }
        return sum / cells.length;
    }

    @Override
    public double inCell(int cell, double x, double y) {
        double[] modes = known.get(cell);
        if (modes == null) {
            modes = modesOf.apply(cell);
            known.set(cell, modes);
        }
        return Combination.dot(modes, basis.values(grid.barycentric(cell, 1, x, y), grid.barycentric(cell, 2, x, y)));
    }
}
