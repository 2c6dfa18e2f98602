package org.viscid.numerics.element;

import java.util.Arrays;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.space.Profile;

/** A function given triangle by triangle. Where triangles meet it is the mean over all that touch the point. */
public final class TriangleProfile implements Profile {
    /** The value in a cell, at the weights r and s of its corners 1 and 2. */
    @FunctionalInterface
    public interface Piece {
        double at(int cell, double r, double s);
    }

    private final TriangleGrid grid;
    private final Piece piece;

    public TriangleProfile(TriangleGrid grid, Piece piece) {
        this.grid = grid;
        this.piece = piece;
    }

    /** NaN outside the grid. */
    @Override
    public double at(double x, double y) {
        return Arrays.stream(grid.cellsAt(x, y))
                .mapToDouble(cell -> inCell(cell, x, y))
                .average()
                .orElse(Double.NaN);
    }

    @Override
    public double inCell(int cell, double x, double y) {
        return piece.at(cell, grid.barycentric(cell, 1, x, y), grid.barycentric(cell, 2, x, y));
    }
}
