package org.viscid.input.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.viscid.api.InputException;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Snapshot;
import org.viscid.input.Text;
import org.viscid.input.internal.problem.CompiledField;
import org.viscid.input.internal.problem.CompiledProblem;
import org.viscid.input.internal.problem.FormulaReader;
import org.viscid.input.internal.problem.Probes;
import org.viscid.input.internal.problem.Probes.BoundaryPoint;
import org.viscid.input.internal.problem.WellPosedness;

/** Examines a problem's data on its grid: refuses what cannot be solved, and warns of what does not fit together. */
public final class DataCheck {
    private static final double DATA_TOLERANCE = 1e-6;
    private static final double RESIDUAL_TOLERANCE = 1e-9;

    private final CompiledProblem problem;
    private final Grid grid;
    private final List<double[]> points;
    private final List<BoundaryPoint> boundary;
    private final double[] times;
    private final int dimension;

    public DataCheck(Problem problem, Grid grid) {
        this.problem = (CompiledProblem) problem;
        this.grid = grid;
        points = Probes.points(grid);
        boundary = Probes.boundary(grid);
        times = Probes.times(problem);
        dimension = grid.dimension();
    }

    /** Throws {@link InputException}, or returns the warnings. */
    public List<String> run() {
        List<String> warnings = new ArrayList<>();
        problem.compiled().forEach(this::requireFiniteStart);
        problem.compiled().forEach(this::requireForwardDiffusion);
        if (!problem.features().isEmpty()) {
            WellPosedness.atStart(problem, points);
        }
        for (CompiledField field : problem.compiled()) {
            warnings.addAll(FluxConditions.check(problem, field, boundary, times));
            if (!field.kind().startsFromGuess()) {
                warnings.addAll(contradictions(
                        field, problem.initialState(), new double[] {problem.start()}, "the initial values"));
            }
            if (field.exact().filter(Formula::isSymbolic).isPresent()) {
                residual(field).ifPresent(warnings::add);
                startMismatch(field)
                        .filter(any -> !field.kind().startsFromGuess())
                        .ifPresent(warnings::add);
                periodMismatch(field).ifPresent(warnings::add);
                warnings.addAll(contradictions(field, problem.exactState(), times, "the exact values"));
            }
        }
        return warnings;
    }

    private void requireFiniteStart(CompiledField field) {
        for (double[] p : points) {
            double value = field.initial().at(problem.start(), p[0], p[1]);
            if (!Double.isFinite(value)) {
                throw new InputException(
                        field.key("initial"),
                        "the initial value is " + value + " at " + Text.point(dimension, p[0], p[1])
                                + ", and no finite limit was found there; if there is one, give it with "
                                + "if(condition, a, b)");
            }
        }
    }

    private void requireForwardDiffusion(CompiledField field) {
        // Later values of the fields are not known yet; the run checks those at its outputs.
        double[] when = diffusion(field).dependsOnInputs() ? new double[] {problem.start()} : times;
        negativeDiffusion(field, diffusion(field).of(problem.initialState()), when)
                .ifPresent(reason -> {
                    throw new InputException(
                            field.key("diffusion"), reason + "; with negative diffusion the problem is ill-posed");
                });
    }

    /** A warning for each field whose diffusion has become negative in a computed solution. */
    public List<String> onSolution(double t, Snapshot snapshot) {
        Formula[] state = problem.compiled().stream()
                .map(field -> FormulaReader.of(snapshot.field(field.index()), dimension))
                .toArray(Formula[]::new);
        return problem.compiled().stream()
                .filter(field -> diffusion(field).dependsOnInputs())
                .flatMap(field -> negativeDiffusion(field, diffusion(field).of(state), new double[] {t}).stream())
                .map(reason -> reason + "; the solution is not reliable there")
                .toList();
    }

    private boolean hasTensor(CompiledField field) {
        return field.kind().listsDiffusion() && problem.hasTensor(field);
    }

    /** Of a tensor, that in the direction where it is least. */
    private Formula diffusion(CompiledField field) {
        return hasTensor(field) ? problem.leastDiffusion(field) : field.diffusion();
    }

    private Optional<String> negativeDiffusion(CompiledField field, Formula diffusion, double[] when) {
        Mismatch deficit = new Mismatch();
        sample(when, (t, x, y) -> {
            double value = diffusion.at(t, x, y);
            deficit.add(Math.min(value, 0), value, t, x, y);
        });
        return deficit.exceeds(RESIDUAL_TOLERANCE)
                ? Optional.of("the diffusion of " + field.name()
                        + (hasTensor(field)
                                ? " is not positive semidefinite: it has the eigenvalue -"
                                : " is negative, -")
                        + deficit.describe(dimension))
                : Optional.empty();
    }

    private List<String> contradictions(CompiledField field, Formula[] state, double[] when, String what) {
        Map<String, Mismatch> byBoundary = new LinkedHashMap<>();
        double magnitude = magnitude(state[field.index()], when);
        for (BoundaryPoint p : boundary) {
            Condition condition = field.condition(p.boundary());
            Formula given = condition.data().of(state);
            Formula actual = field.equation().trace(condition.kind(), field.index(), state, p.normal());
            boolean isValue = condition.kind() == Condition.Kind.VALUE;
            // A flux, a slope or an inflow that is switched on at the start is ordinary.
            if (condition.kind() == Condition.Kind.OUTFLOW
                    || actual.minus(given).dependsOnInputs()
                    || (when.length == 1 && !(isValue && field.diffuses()))
                    || !(isValue || actual.isSymbolic())) {
                continue;
            }
            Mismatch mismatch = byBoundary.computeIfAbsent(p.boundary(), name -> new Mismatch());
            double scale = isValue ? magnitude : magnitude / problem.domain().length(0);
            for (double t : when) {
                double g = given.at(t, p.x(), p.y());
                mismatch.add(actual.at(t, p.x(), p.y()) - g, Math.max(scale, Math.abs(g)), t, p.x(), p.y());
            }
        }
        return byBoundary.entrySet().stream()
                .filter(entry -> entry.getValue().exceeds(DATA_TOLERANCE))
                .map(entry -> what + " of " + field.name() + " contradict its condition on '" + entry.getKey() + "' by "
                        + entry.getValue().describe(dimension))
                .toList();
    }

    private Optional<String> residual(CompiledField field) {
        // Caputo's derivative is no formula, but is accurate.
        List<Formula> terms = problem.exactTerms(field);
        if (terms.stream().anyMatch(term -> term.dependsOnInputs() || (!term.isSymbolic() && problem.timeOrder() == 1))
                || readsUnknownField(field)) {
            return Optional.empty();
        }
        // The floor keeps rounding error from counting when every term vanishes.
        double floor = 1e-4 * magnitude(field.exact().orElseThrow(), times) / (problem.end() - problem.start());
        Mismatch residual = new Mismatch();
        sample(problem.timeOrder() < 1 ? Arrays.copyOfRange(times, 1, times.length) : times, (t, x, y) -> {
            double sum = 0;
            double size = floor;
            for (Formula term : terms) {
                double value = term.at(t, x, y);
                sum += value;
                size += Math.abs(value);
            }
            residual.add(sum, size, t, x, y);
        });
        return report(residual, RESIDUAL_TOLERANCE, field, "does not satisfy the equation: the residual is ");
    }

    private boolean readsUnknownField(CompiledField field) {
        int n = problem.compiled().size();
        return IntStream.range(0, 4 * n)
                .filter(j -> problem.compiled().get(j % n).exact().isEmpty())
                .anyMatch(j -> field.equation()
                        .slots()
                        .anyMatch(slot -> slot.dependsOn(problem.symbols().input(j))));
    }

    private Optional<String> startMismatch(CompiledField field) {
        Formula exact = field.exact().orElseThrow();
        Mismatch mismatch = new Mismatch();
        sample(new double[] {problem.start()}, (t, x, y) -> {
            double initial = field.initial().at(t, x, y);
            mismatch.add(exact.at(t, x, y) - initial, initial, t, x, y);
        });
        return report(mismatch, DATA_TOLERANCE, field, "differs from the initial values by ");
    }

    private Optional<String> periodMismatch(CompiledField field) {
        List<Probes.Twins> twins = Probes.twins(grid);
        if (twins.isEmpty()) {
            return Optional.empty();
        }
        Formula exact = field.exact().orElseThrow();
        double magnitude = magnitude(exact, times);
        Mismatch mismatch = new Mismatch();
        for (double t : times) {
            twins.forEach(p -> mismatch.add(
                    exact.at(t, p.x(), p.y()) - exact.at(t, p.otherX(), p.otherY()), magnitude, t, p.x(), p.y()));
        }
        return report(mismatch, DATA_TOLERANCE, field, "is not periodic: its ends differ by ");
    }

    private Optional<String> report(Mismatch mismatch, double tolerance, Field field, String fault) {
        return mismatch.exceeds(tolerance)
                ? Optional.of("the exact formula of " + field.name() + " " + fault + mismatch.describe(dimension)
                        + ", so errors measured against it do not show accuracy")
                : Optional.empty();
    }

    private double magnitude(Formula formula, double[] when) {
        return Arrays.stream(when)
                .flatMap(t -> points.stream().mapToDouble(p -> Math.abs(formula.at(t, p[0], p[1]))))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private interface Probe {
        void at(double t, double x, double y);
    }

    private void sample(double[] when, Probe probe) {
        for (double t : when) {
            for (double[] p : points) {
                probe.at(t, p[0], p[1]);
            }
        }
    }
}
