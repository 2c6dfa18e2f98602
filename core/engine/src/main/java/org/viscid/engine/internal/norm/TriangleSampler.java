package org.viscid.engine.internal.norm;

import org.viscid.api.mesh.TriangleGrid;
import org.viscid.numerics.basis.TriangleQuadrature;

/** The corners and mid-sides of each triangle, where polynomial errors peak, and quadrature points inside. */
final class TriangleSampler implements CellSampler {
    private static final double[][] RIM = {{0, 0}, {1, 0}, {0, 1}, {0.5, 0}, {0.5, 0.5}, {0, 0.5}};

    private final TriangleGrid grid;
    private final TriangleQuadrature rule;

    TriangleSampler(TriangleGrid grid, int order) {
        this.grid = grid;
        // Large cells need many points; on a fine grid the error is nearly a polynomial in each cell.
        rule = TriangleQuadrature.exactFor(2 * order + (grid.cellCount() <= 1000 ? 14 : 2));
    }

    @Override
    public void sample(int cell, Sink sink) {
        for (double[] point : RIM) {
            sink.add(grid.position(cell, point[0], point[1], 0), grid.position(cell, point[0], point[1], 1), 0);
        }
        double area = grid.area(cell);
        for (int q = 0; q < rule.size(); q++) {
            sink.add(
                    grid.position(cell, rule.r(q), rule.s(q), 0),
                    grid.position(cell, rule.r(q), rule.s(q), 1),
                    area * rule.weight(q));
        }
    }
}
