package org.viscid.plugins.hpadaptive.control;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.viscid.api.Case;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.basis.Quadrature;

/**
 * The solution of one run at one output time.
 *
 * @param estimates the largest error of each field, if the run can tell by itself
 */
public record Output(double t, Snapshot fields, Grid grid, int degree, Case method, Optional<double[]> estimates) {
    public Output(double t, Snapshot fields, Grid grid, int degree, Case method) {
        this(t, fields, grid, degree, method, Optional.empty());
    }

    private static final double[] NEAR_CORNERS = {0.001, 0.005, 0.02};

    public Output withoutEstimates() {
        return new Output(t, fields, grid, degree, method);
    }

    /** The largest difference of a field from that of another solution, sampled in every cell of both. */
    public double distance(Output other, int field) {
        Profile mine = fields.field(field);
        Profile theirs = other.fields.field(field);
        return Math.max(sample(mine, theirs), other.sample(theirs, mine));
    }

    /** The largest finite value that a formula of so many fields has at a node. */
    double largestAtNodes(Formula formula, int fieldCount) {
        List<Profile> profiles =
                IntStream.range(0, fieldCount).mapToObj(fields::field).toList();
        return IntStream.range(0, grid.nodeCount())
                .mapToDouble(node -> {
                    double x = grid.coordinate(node, 0);
                    double y = grid.coordinate(node, 1);
                    return formula.at(
                            t,
                            x,
                            y,
                            profiles.stream()
                                    .mapToDouble(profile -> profile.at(x, y))
                                    .toArray());
                })
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private double sample(Profile own, Profile other) {
        if (grid instanceof TensorGrid tensor) {
            // Its cells are so many that one point in each will do, at places that vary.
            int row = tensor.axis(0).cellCount();
            return IntStream.range(0, grid.cellCount())
                    .parallel()
                    .mapToDouble(cell -> {
                        double x = tensor.axis(0).node(cell % row)
                                + cell * Math.sqrt(2) % 1 * tensor.axis(0).width(cell % row);
                        double y = tensor.axis(1).node(cell / row)
                                + cell * Math.sqrt(3) % 1 * tensor.axis(1).width(cell / row);
                        return Math.abs(own.inCell(cell, x, y) - other.at(x, y));
                    })
                    .max()
                    .orElseThrow();
        }
        Quadrature rule = Quadrature.gauss(grid instanceof LineGrid ? 2 * degree : degree + 1);
        double largest = 0;
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            for (int i = 0; i < rule.size(); i++) {
                double r = (1 + rule.point(i)) / 2;
                if (grid instanceof LineGrid line) {
                    double x = line.node(cell) + r * line.width(cell);
                    largest = Math.max(largest, Math.abs(own.inCell(cell, x, 0) - other.at(x)));
                }
                for (int j = 0; grid instanceof TriangleGrid plane && i + j < rule.size() - 1; j++) {
                    double x = plane.position(cell, r, (1 + rule.point(j)) / 2, 0);
                    double y = plane.position(cell, r, (1 + rule.point(j)) / 2, 1);
                    largest = Math.max(largest, Math.abs(own.inCell(cell, x, y) - other.at(x, y)));
                }
            }
        }
        // At a singular corner the error peaks nearer to the node than any Gauss point.
        for (int k = 0; grid instanceof TriangleGrid plane && k < 3 * NEAR_CORNERS.length * grid.cellCount(); k++) {
            int cell = k % grid.cellCount();
            int corner = k / grid.cellCount() % 3;
            double near = NEAR_CORNERS[k / grid.cellCount() / 3];
            double x = plane.position(cell, corner == 1 ? 1 - 2 * near : near, corner == 2 ? 1 - 2 * near : near, 0);
            double y = plane.position(cell, corner == 1 ? 1 - 2 * near : near, corner == 2 ? 1 - 2 * near : near, 1);
            largest = Math.max(largest, Math.abs(own.inCell(cell, x, y) - other.at(x, y)));
        }
        return largest;
    }
}
