package org.viscid.engine.internal.norm;

import java.util.stream.IntStream;
import org.viscid.api.mesh.LineGrid;
import org.viscid.numerics.basis.Quadrature;

/**
 * Both ends of each cell and Gauss points between. The outermost cells are split geometrically towards the boundary,
 * so that a layer which the grid misses still shows in the error.
 */
final class LineSampler implements CellSampler {
    private static final double RATIO = 8;
    private static final int PANELS = 11;

    private final LineGrid grid;
    private final Quadrature plain;
    private final Quadrature graded;

    LineSampler(LineGrid grid, int order) {
        this.grid = grid;
        // Wide cells need many points; on a fine grid the error is nearly a polynomial in each cell. An odd
        // number includes the centre, where the error of a straight line peaks.
        plain = Quadrature.gauss((order + (grid.cellCount() <= 1000 ? 6 : 2)) | 1);
        graded = plain.onPanels(IntStream.rangeClosed(0, PANELS)
                .mapToDouble(i -> i == PANELS ? 1 : 1 - 2 * Math.pow(RATIO, -i))
                .toArray());
    }

    @Override
    public void sample(int cell, Sink sink) {
        boolean atEnd = cell == 0 || cell == grid.cellCount() - 1;
        Quadrature rule = atEnd ? graded : plain;
        double half = grid.width(cell) / 2;
        sink.add(grid.node(cell), 0, 0);
        sink.add(grid.node(cell + 1), 0, 0);
        for (int q = 0; q < rule.size(); q++) {
            sink.add(grid.centre(cell) + half * rule.point(q) * (cell == 0 ? -1 : 1), 0, half * rule.weight(q));
        }
    }
}
