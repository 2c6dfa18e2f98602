package org.viscid.input.internal.problem;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Symbols;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Term;
import org.viscid.formula.Formulas;
import org.viscid.numerics.space.DerivativeTerms;

/** The host's problem. */
public record CompiledProblem(
        Domain domain, int symmetry, Timing timing, List<CompiledField> compiled, Map<String, Double> parameters)
        implements Problem {
    public CompiledProblem {
        compiled = List.copyOf(compiled);
    }

    CompiledProblem withDomain(Domain replacement) {
        return new CompiledProblem(replacement, symmetry, timing, compiled, parameters);
    }

    public CompiledProblem withFields(List<CompiledField> replacements) {
        return new CompiledProblem(domain, symmetry, timing, replacements, parameters);
    }

    /** The same with only some of its terms. */
    public CompiledProblem withOnly(Set<Term> terms) {
        return withFields(compiled.stream()
                .map(field -> field.withEquation(field.equation().withOnly(terms)))
                .toList());
    }

    @Override
    public List<Field> fields() {
        // Of a list that cannot be changed, this makes no copy.
        return List.copyOf(compiled);
    }

    @Override
    public Symbols symbols() {
        return Formulas.SYMBOLS;
    }

    @Override
    public double start() {
        return timing.start();
    }

    @Override
    public double end() {
        return timing.end();
    }

    @Override
    public double timeOrder() {
        return timing.order();
    }

    @Override
    public boolean isSteady() {
        return timing.isSteady();
    }

    @Override
    public Set<Feature> features() {
        return Stream.of(Feature.values())
                .filter(this::has)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
    }

    private boolean has(Feature feature) {
        Stream<CompiledField> fields = compiled.stream();
        return switch (feature) {
            case CAPACITY ->
                fields.anyMatch(field -> field.capacity().constant().orElse(0) != 1);
            case ZERO_CAPACITY ->
                fields.anyMatch(field ->
                        Probes.values(field.capacity(), domain, start()).anyMatch(value -> value == 0));
            case SYMMETRY -> symmetry > 0;
            case FIRST_DERIVATIVES ->
                fields.anyMatch(field -> !field.derivativeSource().isZero()
                        || (field.equation().further().hasFlux() && !hasTensor(field)));
            case DIFFUSION_TENSOR -> fields.anyMatch(this::hasTensor);
            case PERIODIC_PLANE -> domain.dimension() == 2 && domain.isPeriodic();
            case CURVED_CELLS -> domain instanceof Box box && box.isCurved();
            case HIGHER_DERIVATIVES -> fields.anyMatch(field -> field.order() > 2);
            case MIXED_DERIVATIVE -> fields.anyMatch(field -> field.mixed() > 0);
            case COUPLED_VALUE ->
                fields.flatMap(field -> field.conditions().values().stream())
                        .anyMatch(condition ->
                                condition.isDirichlet() && condition.data().dependsOnInputs());
            case STEADY -> isSteady();
            case TIME_ORDER -> timeOrder() < 1;
        };
    }

    /** Whether the derivatives in a field's flux are just a tensor times its gradient. */
    public boolean hasTensor(CompiledField field) {
        int n = compiled.size();
        return domain.dimension() == 2
                && field.equation().further().hasFlux()
                && field.equation().further().flux().stream()
                        .allMatch(flux -> IntStream.range(n, 3 * n)
                                .allMatch(j -> j % n == field.index()
                                        ? !holdsDerivatives(flux.derivative(
                                                        symbols().input(j)))
                                                && !Formulas.mayJump(
                                                        flux, symbols().input(j))
                                        : !flux.dependsOn(symbols().input(j))));
    }

    private boolean holdsDerivatives(Formula formula) {
        return IntStream.range(compiled.size(), 3 * compiled.size())
                .anyMatch(j -> formula.dependsOn(symbols().input(j)));
    }

    /** The terms of left side minus right side of a field's equation, for the exact solutions. */
    public List<Formula> exactTerms(CompiledField field) {
        return field.equation().terms(field.index(), exactState(), timing::rate, symmetry);
    }

    /** The exact solutions; a field that has none stands for itself. */
    public Formula[] exactState() {
        return compiled.stream()
                .map(field -> field.exact().orElse(field.variable()))
                .toArray(Formula[]::new);
    }

    public Formula[] initialState() {
        return compiled.stream().map(Field::initial).toArray(Formula[]::new);
    }

    @Override
    public boolean isLinear() {
        return compiled.stream()
                .allMatch(field -> isFixed(field.diffusion())
                        && field.equation().velocity().stream().allMatch(this::isFixed)
                        && field.equation().flux().stream().allMatch(this::isAffine)
                        && isAffine(field.source())
                        && field.equation().further().flux().stream().allMatch(this::isAffine)
                        && isAffine(field.derivativeSource())
                        && field.conditions().values().stream()
                                .map(Condition::data)
                                .allMatch(this::isAffine));
    }

    private boolean isFixed(Formula coefficient) {
        return !coefficient.dependsOnInputs()
                && !coefficient.dependsOn(symbols().t());
    }

    /** A fixed derivative is not enough: sign(u) has one too. */
    private boolean isAffine(Formula formula) {
        return IntStream.range(0, 4 * compiled.size())
                        .allMatch(j -> isFixed(formula.derivative(symbols().input(j))))
                && !Formulas.jumpsWithInputs(formula);
    }

    /**
     * In the plane, the least eigenvalue of the symmetric part of a field's diffusion tensor, raised by its rounding.
     */
    public Formula leastDiffusion(Field field) {
        BiFunction<Integer, Integer, Formula> entry = (i, j) -> DerivativeTerms.diffusion(this, field, i, j);
        return Formulas.parse(
                "((a + d)*(1 + 1e-9) - sqrt((a - d)^2 + b^2))/2",
                Map.of(
                        "a",
                        entry.apply(0, 0),
                        "d",
                        entry.apply(1, 1),
                        "b",
                        entry.apply(0, 1).plus(entry.apply(1, 0))));
    }

    /** How far from x = 0 a mesh generator may have put the points of the axis. */
    double axisRounding() {
        return domain.dimension() == 1 ? 0 : 1e-12 * domain.length(0);
    }
}
