package org.viscid.numerics.element;

import java.util.OptionalInt;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.space.Profile;

/** A function that jumps at the nodes, where it is a weighted mean of its two traces. */
public record BrokenProfile(LineGrid grid, CellFunction function, double leftWeight) implements Profile {
    @Override
    public double at(double x, double y) {
        int cell = grid.cellOf(x);
        double r = 2 * (x - grid.node(cell)) / grid.width(cell) - 1;
        // A point counts as a node only within 1/64 of a cell.
        OptionalInt found = Math.abs(r) < 0.96 ? OptionalInt.empty() : grid.nodeAt(x);
        if (found.isEmpty()) {
            return function.at(cell, r);
        }
        int node = found.getAsInt();
        int cells = grid.cellCount();
        double weight = grid.isPeriodic() || node % cells != 0 ? leftWeight : node == 0 ? 0 : 1;
        return weight * function.at(Math.floorMod(node - 1, cells), 1) + (1 - weight) * function.at(node % cells, -1);
    }

    @Override
    public double inCell(int cell, double x, double y) {
        return function.at(cell, 2 * (x - grid.node(cell)) / grid.width(cell) - 1);
    }
}
