package org.viscid.engine.internal.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Claim;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SpatialDiscretization;
import org.viscid.engine.internal.plugin.Registry;

/** The grid that a mesh has made, and the form in which each discretization gets it. Thread-safe. */
final class MeshGrid {
    private final Grid uncut;
    private final Problem problem;
    private @Nullable Grid triangles;

    MeshGrid(Grid uncut, Problem problem) {
        this.uncut = uncut;
        this.problem = problem;
    }

    Grid uncut() {
        return uncut;
    }

    /** A tensor grid is cut into triangles for a discretization that needs them. */
    synchronized Grid of(SpatialDiscretization space) {
        if (!(uncut instanceof TensorGrid tensor) || space.supports(tensor) || !space.supports(2)) {
            return uncut;
        }
        if (triangles == null) {
            Capacity.requireTriangles(2.0 * tensor.cellCount(), problem);
            triangles = tensor.triangles();
        }
        return triangles;
    }

    /** The same for a choice, which must be able to solve this problem on it. */
    Grid require(Choice<SpatialDiscretization> space, Problem solved, Registry registry) {
        space.requireApplicable(registry, solved.features(), (candidate, options) -> {
            if (!candidate.supports(uncut.dimension())) {
                return Optional.of("it does not work in " + uncut.dimension() + "D");
            }
            if (uncut instanceof LineGrid line
                    && line.isMoving()
                    && !candidate.info().claims(options).contains(Claim.MOVING_MESH)) {
                return Optional.of("it does not follow a moving grid");
            }
            Grid grid = of(candidate);
            return candidate.supports(grid)
                    ? candidate.refusal(solved, grid, options)
                    : Optional.of(
                            grid instanceof TriangleGrid
                                    ? "it needs a tensor grid, not triangles; on a rectangle the "
                                            + "meshes 'uniform' and 'tensor' make one"
                                    : "it does not work on this kind of grid");
        });
        Grid grid = of(space.component());
        Capacity.requireMatrices(space, solved, grid);
        return grid;
    }
}
