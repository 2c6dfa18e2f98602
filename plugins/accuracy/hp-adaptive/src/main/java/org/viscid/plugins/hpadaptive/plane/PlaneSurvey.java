package org.viscid.plugins.hpadaptive.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.data.DataRange;
import org.viscid.numerics.data.Extent;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.space.Convection;
import org.viscid.numerics.space.DerivativeTerms;
import org.viscid.numerics.space.Discontinuities;
import org.viscid.plugins.hpadaptive.control.GlobalTolerance;
import org.viscid.plugins.hpadaptive.resolution.Pulses;

/** What the data of a plane problem show before any run. */
public final class PlaneSurvey {
    static final int FIRST_DEGREE = 3;

    private static final int LINES = 24;
    private static final int MOST_JUMPS = 12;
    private static final int MOMENTS = 3;
    private static final int POINTS = 4096;

    /** The bounds on the tolerance of a step, as parts of a field. */
    private static final double LEAST_TOLERANCE = 1e-13;

    private static final double LOOSEST = 1e-3;

    private final Problem problem;
    private final GlobalTolerance tolerance;
    private final TriangleGrid first;
    private final double[] pulses;
    private final double[] sizes;

    /** The initial values, and the coefficients at those values and at a few times, as far as they vary in space. */
    private final List<Formula> data = new ArrayList<>();

    /** The sources and initial values among them, of which only integrals matter. */
    private final List<Formula> integrands = new ArrayList<>();

    private double speed;
    private double diffusion = Double.POSITIVE_INFINITY;

    public PlaneSurvey(Workshop workshop, GlobalTolerance tolerance) {
        this.tolerance = tolerance;
        problem = workshop.problem();
        first = (TriangleGrid) workshop.grid();
        pulses = Pulses.of(problem, first);
        DataRange range = new DataRange(problem, first, POINTS);
        List<Extent> extents = problem.fields().stream()
                .map(field -> range.of(field, problem.end()))
                .toList();
        sizes = extents.stream().mapToDouble(Extent::size).toArray();
        Formula[] generic = extents.stream()
                .map(extent -> problem.symbols().constant(extent.size() > 0 ? extent.at(0.61) : 0.61))
                .toArray(Formula[]::new);
        for (Field field : problem.fields()) {
            integrands.addAll(sections(Stream.of(field.source(), field.initial()), generic));
            data.addAll(sections(
                    Stream.of(
                            field.initial(),
                            field.capacity(),
                            field.source(),
                            field.flux(0),
                            field.flux(1),
                            field.velocity(0),
                            field.velocity(1),
                            DerivativeTerms.diffusion(problem, field, 0, 0),
                            DerivativeTerms.diffusion(problem, field, 1, 1)),
                    generic));
            measureTransport(field, extents);
        }
    }

    private List<Formula> sections(Stream<Formula> slots, Formula[] state) {
        return slots.map(slot -> slot.of(DerivativeTerms.inputs(problem, j -> state)))
                .filter(slot -> slot.dependsOn(problem.symbols().x())
                        || slot.dependsOn(problem.symbols().coordinate(1)))
                .flatMap(slot -> IntStream.range(0, MOMENTS)
                        .mapToObj(i -> slot.substitute(
                                Map.of(problem.symbols().t(), problem.symbols().constant(time((i + 0.45) / MOMENTS))))))
                .distinct()
                .toList();
    }

    private double time(double fraction) {
        return problem.start() + fraction * (problem.end() - problem.start());
    }

    private void measureTransport(Field field, List<Extent> extents) {
        Formula carried = Convection.speedBound(problem, field, 0)
                .max(Convection.speedBound(problem, field, 1))
                .over(field.capacity());
        Formula spread = DerivativeTerms.diffusion(problem, field, 0, 0)
                .max(DerivativeTerms.diffusion(problem, field, 1, 1))
                .over(field.capacity());
        for (int i = 0; i < POINTS && Convection.isConvected(problem, field); i++) {
            int cell = i % first.cellCount();
            double r = i * Math.sqrt(2) % 1;
            double s = (1 - r) * (i * Math.sqrt(3) % 1);
            double level = i * Math.sqrt(5) % 1;
            double[] u = Arrays.copyOf(
                    extents.stream().mapToDouble(extent -> extent.at(level)).toArray(), 3 * extents.size());
            double t = time(i * Math.sqrt(7) % 1);
            double a = carried.at(t, first.position(cell, r, s, 0), first.position(cell, r, s, 1), u);
            double d = spread.at(t, first.position(cell, r, s, 0), first.position(cell, r, s, 1), u);
            speed = a > speed && Double.isFinite(a) ? a : speed;
            diffusion = d < diffusion ? d : diffusion;
        }
    }

    /** The triangles of the first method. */
    TriangleGrid first() {
        return first;
    }

    /** How often they must be bisected to see every spot of the data. */
    int bisections() {
        return Spots.bisections(problem, first, FIRST_DEGREE, tolerance);
    }

    double[] pulses() {
        return pulses;
    }

    List<Formula> data() {
        return data;
    }

    List<Formula> integrands() {
        return integrands;
    }

    /** The largest speed over the data. */
    double speed() {
        return speed;
    }

    /** The width of a front or an outflow layer: the least diffusion over that speed. */
    double layer() {
        return Math.max(0, diffusion) / speed;
    }

    double length() {
        return Math.max(problem.domain().length(0), problem.domain().length(1));
    }

    /**
     * On a rectangle, where some formulas of x and y jump along each of a few lines. A jump across the whole of a line
     * repeats.
     */
    List<Double> jumps(List<Formula> formulas, int axis) {
        Domain domain = problem.domain();
        double grain = Math.pow(10, Math.floor(Math.log10(domain.length(axis))) - 9);
        List<Double> found = new ArrayList<>();
        for (int line = 0; line < LINES; line++) {
            double across =
                    domain.lower(1 - axis) + domain.length(1 - axis) * (line + (line + 1) * Math.sqrt(2) % 1) / LINES;
            Set<Double> onLine = new HashSet<>();
            for (Formula formula : formulas.stream()
                    .filter(each -> each.dependsOn(problem.symbols().coordinate(axis)))
                    .toList()) {
                DoubleUnaryOperator f =
                        x -> formula.at(problem.start(), axis == 0 ? x : across, axis == 0 ? across : x);
                OptionalDouble jump = OptionalDouble.of(domain.lower(axis));
                for (int k = 0; k < MOST_JUMPS && jump.isPresent(); k++) {
                    jump = Discontinuities.find(
                            f, jump.getAsDouble() + 1000 * grain, domain.upper(axis) - 1000 * grain);
                    jump.ifPresent(x -> onLine.add(Math.rint(x / grain) * grain));
                }
            }
            found.addAll(onLine);
        }
        return found;
    }

    /** The error allowed in a field. */
    private double allowed(int field) {
        return tolerance.knownSize(field) > 0
                ? tolerance.forSize(tolerance.knownSize(field))
                : tolerance.forUnknownSize(Vectors.maxNorm(sizes));
    }

    /** The logarithm of the largest ratio of a field's data to its allowed error, and at least 1. */
    double demand() {
        return IntStream.range(0, sizes.length)
                .mapToDouble(k -> Math.log(sizes[k] / allowed(k)))
                .reduce(1, Math::max);
    }

    /** The tolerances of a step for a new run, which is so many times tighter than the first. */
    double[] beginRun(double refinement) {
        IntStream.range(0, sizes.length).forEach(k -> tolerance.observe(k, sizes[k]));
        return IntStream.range(0, sizes.length)
                .mapToDouble(k -> {
                    double size = tolerance.knownSize(k) > 0 ? tolerance.knownSize(k) : sizes[k];
                    double least = LEAST_TOLERANCE * (size > 0 ? Math.min(size, 1) : 1);
                    return Math.max(
                            Math.max(Math.min(allowed(k) / 10, size > 0 ? LOOSEST * size : LOOSEST / 10), 10 * least)
                                    / refinement,
                            least);
                })
                .toArray();
    }
}
