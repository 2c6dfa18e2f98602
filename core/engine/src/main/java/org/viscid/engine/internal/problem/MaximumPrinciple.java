package org.viscid.engine.internal.problem;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.engine.internal.input.Text;
import org.viscid.engine.internal.problem.Probes.BoundaryPoint;

/**
 * A field stays within the range of its data if it has no source, its flux depends on nothing but itself and t, and
 * each boundary has a value or no diffusive flux. A computed solution that leaves the range is wrong by that much.
 */
public final class MaximumPrinciple {
    /** The excess that is reported, as a fraction of the range. */
    private static final double TOLERATED = 0.01;

    private static final double ROUNDING = 1e-8;

    /** The samples of the data that confirm an excess, since a few may miss a peak. */
    private static final int SAMPLES = 1 << 16;

    private final Problem problem;
    private final Grid grid;
    private final List<double[]> probes;
    private final List<BoundaryPoint> boundary;

    public MaximumPrinciple(Problem problem, Grid grid) {
        this.problem = problem;
        this.grid = grid;
        probes = Probes.points(grid);
        boundary = Probes.boundary(grid, 0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1);
    }

    /** A warning if the profile, at these points or the usual probes, is outside the range of the data up to t. */
    public Optional<String> breach(Field field, double t, Profile profile, List<double[]> points) {
        if (!appliesTo(field)) {
            return Optional.empty();
        }
        DoubleSummaryStatistics computed = Stream.concat(probes.stream(), points.stream())
                .mapToDouble(p -> profile.at(p[0], p[1]))
                .summaryStatistics();
        if (isWithin(computed, range(field, t, probes.stream(), 4))) {
            return Optional.empty();
        }
        DoubleSummaryStatistics data = range(
                field,
                t,
                Stream.concat(probes.stream(), Probes.dense(grid, SAMPLES)),
                Math.max(4, SAMPLES / Math.max(1, boundary.size())));
        if (isWithin(computed, data)) {
            return Optional.empty();
        }
        boolean above = computed.getMax() - data.getMax() > data.getMin() - computed.getMin();
        return Optional.of(field.name() + " reaches " + Text.of(above ? computed.getMax() : computed.getMin(), 4)
                + " at t = " + Text.of(t) + ", but by the maximum principle it stays within ["
                + Text.of(data.getMin(), 4) + ", "
                + Text.of(data.getMax(), 4) + "]; use a finer mesh, a shorter step or a monotone scheme");
    }

    private boolean appliesTo(Field field) {
        List<Variable> others = new ArrayList<>();
        problem.fields().stream()
                .filter(other -> other.index() != field.index())
                .forEach(other -> others.add(other.variable()));
        IntStream.range(0, grid.dimension())
                .forEach(axis -> others.add(problem.symbols().coordinate(axis)));
        return field.source().isZero()
                && IntStream.range(0, grid.dimension())
                        .noneMatch(axis -> others.stream().anyMatch(field.flux(axis)::dependsOn))
                && grid.boundaries().stream().map(field::condition).allMatch(MaximumPrinciple::keepsRange);
    }

    private static boolean keepsRange(Condition condition) {
        return condition.kind() == Condition.Kind.VALUE
                || condition.kind() == Condition.Kind.OUTFLOW
                || (condition.kind() != Condition.Kind.FLUX && condition.data().isZero());
    }

    private DoubleSummaryStatistics range(Field field, double t, Stream<double[]> points, int intervals) {
        double start = problem.start();
        DoubleSummaryStatistics range =
                points.mapToDouble(p -> field.initial().at(start, p[0], p[1])).summaryStatistics();
        for (BoundaryPoint p : boundary) {
            Condition condition = field.condition(p.boundary());
            for (int i = 0; condition.kind() == Condition.Kind.VALUE && i <= intervals; i++) {
                range.accept(condition.data().at(start + (t - start) * i / intervals, p.x(), p.y()));
            }
        }
        return range;
    }

    private static boolean isWithin(DoubleSummaryStatistics computed, DoubleSummaryStatistics data) {
        double slack = TOLERATED * (data.getMax() - data.getMin())
                + ROUNDING * (Math.abs(data.getMax()) + Math.abs(data.getMin()));
        return !(computed.getMax() > data.getMax() + slack || computed.getMin() < data.getMin() - slack);
    }
}
