package org.viscid.api.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TriangleGridTest {
    private static final double[] X = {0, 1, 1, 0};
    private static final double[] Y = {0, 0, 1, 1};

    /** The unit square; its second triangle is given clockwise, and its diagonal has a name. */
    private static TriangleGrid square() {
        return TriangleGrid.of(
                X, Y, new int[] {0, 1, 2, 0, 3, 2}, Map.of("floor", new int[] {1, 0}, "cut", new int[] {0, 2}));
    }

    @Test
    void refinementKeepsAreaNamesAndOutwardNormals() {
        TriangleGrid grid = square().bisect().bisect().bisect();
        assertThat(grid.boundaries()).containsExactly("floor", TriangleGrid.UNNAMED);
        assertThat(grid.nodeCount() - grid.edgeCount() + grid.cellCount()).isEqualTo(1);
        assertThat(IntStream.range(0, grid.cellCount()).mapToDouble(grid::area).toArray())
                .hasSize(128)
                .containsOnly(1.0 / 128);
        double floor = 0;
        double flux = 0;
        for (int edge = 0; edge < grid.edgeCount(); edge++) {
            assertThat(grid.boundaryOf(edge).isPresent()).isEqualTo(grid.edgeCell(edge, 1) < 0);
            floor += grid.boundaryOf(edge).equals(Optional.of("floor")) ? grid.length(edge) : 0;
            for (int axis = 0; axis < 2 && grid.boundaryOf(edge).isPresent(); axis++) {
                flux += grid.length(edge) * grid.normal(edge, axis) * grid.coordinate(grid.edgeNode(edge, 0), axis);
            }
        }
        assertThat(floor).isEqualTo(1);
        assertThat(flux).as("the integral of div (x, y)").isEqualTo(2);
    }

    @Test
    void aPointFindsEveryCellThatTouchesIt() {
        TriangleGrid grid = square().bisect().bisect().bisect().bisect();
        assertThat(grid.cellsAt(0.5, 0.25)).hasSize(6);
        assertThat(grid.cellsAt(0.1 + 0.2, 0.3)).hasSize(2);
        assertThat(grid.cellsAt(1, 0)).hasSize(1);
        assertThat(grid.cellsAt(1.001, 0.5)).isEmpty();
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            assertThat(grid.cellsAt(grid.position(cell, 0.2, 0.3, 0), grid.position(cell, 0.2, 0.3, 1)))
                    .containsExactly(cell);
        }
    }

    @Test
    void faultsAreRefusedWithTheirPlace() {
        assertThatThrownBy(() -> TriangleGrid.of(X, Y, new int[] {0, 1, 1}, Map.of()))
                .hasMessageContaining("(1.0, 0.0) has no area");
        assertThatThrownBy(() -> TriangleGrid.of(X, Y, new int[] {0, 1, 2, 0, 1, 3}, Map.of()))
                .hasMessageContaining("overlap at the edge from (0.0, 0.0) to (1.0, 0.0)");
        assertThatThrownBy(() -> TriangleGrid.of(
                        X, Y, new int[] {0, 1, 2, 0, 2, 3}, Map.of("a", new int[] {0, 1}, "b", new int[] {0, 1})))
                .hasMessageContaining("is in both");
    }
}
