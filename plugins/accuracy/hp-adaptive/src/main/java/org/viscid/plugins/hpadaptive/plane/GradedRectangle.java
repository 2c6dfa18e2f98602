package org.viscid.plugins.hpadaptive.plane;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.space.Convection;
import org.viscid.numerics.tensor.AxisProblem;
import org.viscid.plugins.hpadaptive.resolution.Partition;

/** The triangles of a tensor grid, whose axes are refined each on its own. So a layer along a side costs few cells. */
final class GradedRectangle implements PlaneMesh {
    /** At first the cells at a jump of the initial values have this part of the side. */
    private static final double THIN = 1e-3;

    private final Problem problem;
    private final List<Partition> axes;

    /** By axis. Each gets a very thin cell on both sides, so that the nodal values show all of it. */
    private final List<List<Double>> initialJumps;

    private final double thin;
    private final TriangleGrid grid;

    private GradedRectangle(Problem problem, List<Partition> axes, List<List<Double>> initialJumps, double thin) {
        this.problem = problem;
        this.axes = axes;
        this.initialJumps = initialJumps;
        this.thin = thin;
        grid = TensorGrid.of(line(0), line(1)).triangles();
    }

    /**
     * A mesh with a grid line on each jump of the data, and for continuous elements with cells that resolve the outflow
     * layers. Empty if some jump does not follow an axis.
     */
    static Optional<PlaneMesh> of(Problem problem, TensorGrid first, PlaneSurvey survey, boolean upwind) {
        List<Partition> axes = new ArrayList<>();
        List<List<Double>> initialJumps = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            List<Double> jumps = survey.jumps(survey.data(), axis);
            if (jumps.stream().anyMatch(x -> Collections.frequency(jumps, x) < 2)) {
                return Optional.empty();
            }
            LineGrid line = first.axis(axis);
            Partition partition = Partition.of(line)
                    .through(jumps.stream().mapToDouble(x -> x).toArray());
            for (End end : upwind ? List.<End>of() : line.ends()) {
                double wall = line.node(line.nodeAt(end));
                double layer = outflowLayer(new AxisProblem(problem, axis), first.axis(1 - axis), end, wall);
                partition = partition.refine(
                        (from, to) -> (from == wall || to == wall) && to - from > PlaneSurvey.FIRST_DEGREE * layer);
            }
            axes.add(partition);
            initialJumps.add(
                    jumps.isEmpty() || problem.isSteady() || upwind
                            ? List.of()
                            : survey
                                    .jumps(
                                            problem.fields().stream()
                                                    .map(Field::initial)
                                                    .toList(),
                                            axis)
                                    .stream()
                                    .distinct()
                                    .toList());
        }
        return Optional.of(new GradedRectangle(problem, axes, initialJumps, THIN));
    }

    /** Diffusion over speed, where the initial values flow out against a Dirichlet value; infinite if they do not. */
    private static double outflowLayer(Problem line, LineGrid across, End end, double wall) {
        Formula[] start = line.fields().stream().map(Field::initial).toArray(Formula[]::new);
        return line.fields().stream()
                .filter(field -> field.condition(end.boundary()).isDirichlet())
                .map(field -> field.diffusion()
                        .over(Convection.speed(field, field, 0))
                        .of(start)
                        .times(end.normal()))
                .flatMapToDouble(width -> IntStream.range(0, across.cellCount())
                        .mapToDouble(cell -> width.at(line.start(), wall, across.centre(cell))))
                .filter(width -> width > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private LineGrid line(int axis) {
        Partition partition = axes.get(axis);
        DoubleStream beside = initialJumps.get(axis).stream().flatMapToDouble(x -> {
            double width = Math.min(thin * problem.domain().length(axis), partition.widthAt(x) / 16);
            return DoubleStream.of(x - width, x + width);
        });
        return LineGrid.of(
                new AxisProblem(problem, axis).domain(),
                DoubleStream.concat(DoubleStream.of(partition.nodes()), beside)
                        .sorted()
                        .toArray());
    }

    @Override
    public TriangleGrid grid() {
        return grid;
    }

    @Override
    public PlaneMesh refined(BitSet edges, Map<Integer, Integer> singular) {
        List<Partition> finer = Stream.of(0, 1)
                .map(axis -> {
                    Set<Double> middles = edges.stream()
                            .filter(edge -> runsAlong(edge, axis))
                            .mapToObj(edge -> grid.edgePosition(edge, 0.5, axis))
                            .collect(Collectors.toSet());
                    Set<Double> poles = singular.entrySet().stream()
                            .filter(entry -> runsAlong(entry.getKey(), axis))
                            .map(entry -> grid.coordinate(entry.getValue(), axis))
                            .collect(Collectors.toSet());
                    Partition partition = split(axes.get(axis), middles);
                    for (int level = 0; level < GRADING; level++) {
                        partition = split(partition, poles);
                    }
                    return partition;
                })
                .toList();
        return new GradedRectangle(problem, finer, initialJumps, Math.max(thin / 4, 1e-8));
    }

    private boolean runsAlong(int edge, int axis) {
        return grid.coordinate(grid.edgeNode(edge, 0), 1 - axis) == grid.coordinate(grid.edgeNode(edge, 1), 1 - axis);
    }

    /** Halves the cells that touch some places. */
    private static Partition split(Partition partition, Set<Double> places) {
        return partition.change(
                cell -> places.stream().anyMatch(x -> x >= partition.node(cell) && x <= partition.node(cell + 1)),
                cell -> false);
    }
}
