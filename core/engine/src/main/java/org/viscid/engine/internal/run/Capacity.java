package org.viscid.engine.internal.run;

import java.util.function.Supplier;
import org.viscid.api.InputException;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SpatialDiscretization;
import org.viscid.input.Text;
import org.viscid.input.internal.Refusal;

/** Refuses a case that cannot fit before it fills the heap or the disk. The estimates are lower bounds. */
public final class Capacity {
    /** Even the leanest method holds a state, its update, the grid and a few more vectors. */
    private static final double LEAST_BYTES_PER_CELL = 64;

    /** A tensor grid itself takes no room, and an explicit step needs no matrix. */
    private static final double LEAST_BYTES_PER_RECTANGLE = 32;

    /** On triangles the factors of a matrix fill in. */
    private static final double LEAST_BYTES_PER_TRIANGLE = 256;

    private static final double MOST_VALUES = 1e8;
    private static final double MOST_BYTES_OF_STATES = 5e10;

    private Capacity() {}

    static void requireCells(Grid coarse, int bisections, Problem problem) {
        double cells = Math.scalb((double) coarse.cellCount(), coarse.dimension() * bisections);
        requireCells(
                cells,
                coarse instanceof TriangleGrid
                        ? LEAST_BYTES_PER_TRIANGLE
                        : coarse instanceof TensorGrid ? LEAST_BYTES_PER_RECTANGLE : LEAST_BYTES_PER_CELL,
                problem);
    }

    static void requireTriangles(double cells, Problem problem) {
        requireCells(cells, LEAST_BYTES_PER_TRIANGLE, problem);
    }

    private static void requireCells(double cells, double bytesEach, Problem problem) {
        require("mesh", cells * problem.fields().size() * bytesEach, Text.of(cells) + " cells", "fewer cells");
    }

    static void requireMatrices(Choice<SpatialDiscretization> space, Problem problem, Grid grid) {
        require(
                "mesh",
                space.component().leastBytes(problem, grid, space.options()),
                Text.of(grid.cellCount()) + " cells of " + space.id(),
                "fewer cells");
    }

    static void requireOutput(OutputPlan output, Grid grid, int unknowns) {
        double times = output.times().length;
        double values = times * output.points(grid, 1).size() * output.fields().size();
        if (values > MOST_VALUES) {
            throw new InputException(
                    "output",
                    "it asks for " + Text.of(values, 3) + " values; the limit is " + Text.of(MOST_VALUES)
                            + ", so give fewer times or points");
        }
        double bytes = OutputStates.bytesInFile(times, unknowns);
        if (bytes > MOST_BYTES_OF_STATES) {
            throw new InputException(
                    "output",
                    Text.of(times) + " output times of " + unknowns + " unknowns take " + Text.of(bytes / 1e9, 3)
                            + " GB; the limit is " + Text.of(MOST_BYTES_OF_STATES / 1e9)
                            + " GB, so use fewer output times");
        }
        if (bytes > 0 && bytes > OutputStates.folder().getUsableSpace()) {
            throw Refusal.forMemory(
                    "output",
                    Text.of(times) + " output times of " + unknowns + " unknowns need at least "
                            + Text.of(Math.ceil(bytes / (1 << 20))) + " MB in " + OutputStates.folder()
                            + "; use fewer output times, or another folder, as in JAVA_OPTS=-Djava.io.tmpdir=/scratch");
        }
    }

    private static void require(String key, double bytes, String what, String less) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw refusal(key, what + " need at least " + Text.of(Math.ceil(bytes / (1 << 20))) + " MB", less);
        }
    }

    /** Does a part of the set-up whose needs only the plugins know. */
    static <T> T fitting(Supplier<T> part) {
        try {
            return part.get();
        } catch (OutOfMemoryError e) {
            throw refusal("mesh", "the mesh and its matrices need more memory", "fewer cells");
        }
    }

    private static InputException refusal(String key, String need, String less) {
        return Refusal.forMemory(key, shortage(need, less));
    }

    /** What to say of a run that has filled the heap. */
    public static String exhausted() {
        return shortage("out of memory: the run needs more", "fewer unknowns or output times");
    }

    /** A message that sets a need against the heap, and says what to have less of. */
    private static String shortage(String need, String less) {
        return need + ", but the heap has " + (Runtime.getRuntime().maxMemory() >> 20) + " MB; use " + less
                + ", or a larger heap, as in JAVA_OPTS=-Xmx8g";
    }
}
