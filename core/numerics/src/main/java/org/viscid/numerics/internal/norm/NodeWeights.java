package org.viscid.numerics.internal.norm;

import java.util.function.IntToDoubleFunction;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;

/** The weights of the nodes in a discrete norm. On equal cells each is the size of a cell, also at an end. */
final class NodeWeights {
    private NodeWeights() {}

    /** A node that repeats another across a periodic end of a line or a rectangle has none. */
    static IntToDoubleFunction of(Grid grid) {
        if (grid instanceof LineGrid line) {
            return node -> on(line, node);
        }
        if (grid instanceof TensorGrid tensor) {
            int row = tensor.axis(0).nodeCount();
            return node -> on(tensor.axis(0), node % row) * on(tensor.axis(1), node / row);
        }
        TriangleGrid plane = (TriangleGrid) grid;
        double[] weights = new double[plane.nodeCount()];
        for (int cell = 0; cell < plane.cellCount(); cell++) {
            for (int corner = 0; corner < 3; corner++) {
                weights[plane.corner(cell, corner)] += plane.area(cell) / 3;
            }
        }
        return node -> weights[node];
    }

    private static double on(LineGrid line, int node) {
        int last = line.cellCount() - 1;
        if (line.isPeriodic()) {
            return node > last ? 0 : (line.width(node == 0 ? last : node - 1) + line.width(node)) / 2;
        }
        return (line.width(Math.max(node - 1, 0)) + line.width(Math.min(node, last))) / 2;
    }
}
