package org.viscid.numerics.space;

import java.util.function.IntToDoubleFunction;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.space.Profile;

/** The broken line through values at the nodes of a grid: second order, and free of new extrema. */
public final class PiecewiseLinear implements Profile {
    private final LineGrid grid;
    private final IntToDoubleFunction nodal;

    /** Takes the value at each node of the grid, the last included even if it is periodic. */
    public PiecewiseLinear(LineGrid grid, IntToDoubleFunction nodal) {
        this.grid = grid;
        this.nodal = nodal;
    }

    @Override
    public double at(double x, double y) {
        return inCell(grid.cellOf(x), x, y);
    }

    @Override
    public double inCell(int cell, double x, double y) {
        double s = (x - grid.node(cell)) / grid.width(cell);
        return (1 - s) * nodal.applyAsDouble(cell) + s * nodal.applyAsDouble(cell + 1);
    }
}
