package org.viscid.input.internal.problem;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.PointFunction;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Condition;
import org.viscid.formula.Formulas;
import org.viscid.input.Spelling;
import org.viscid.input.internal.Setting;

/** Reads the {@code boundary} table of a field. A missing, unused or unknown condition is an error. */
final class ConditionReader {

    private static final Condition OUTFLOW = new Condition(Condition.Kind.OUTFLOW, Formulas.SYMBOLS.constant(0));

    private final CompiledProblem problem;
    private final FormulaReader formulas;
    private final Grid grid;
    private final List<String> boundaries;
    private final BoundaryNames names;
    private final List<String> valid;
    private final ConditionAdvice advice;

    ConditionReader(CompiledProblem problem, FormulaReader formulas, Grid grid) {
        this.problem = problem;
        this.formulas = formulas;
        this.grid = grid;
        boundaries = grid.boundaries();
        names = new BoundaryNames(grid);
        advice = new ConditionAdvice(grid.dimension());
        valid = Stream.concat(names.valid().stream(), Stream.of("all")).toList();
    }

    /** Whether the tables give nothing to these curves, and some field would then lack a condition there. */
    static boolean leaveOpen(List<CompiledField> fields, List<Setting> tables, Collection<String> curves) {
        return tables.stream()
                        .flatMap(table -> table.entries().keySet().stream())
                        .noneMatch(word -> curves.stream().anyMatch(word::equalsIgnoreCase))
                && fields.stream()
                        .anyMatch(field -> field.equation().hasTransport()
                                && field.exact().isEmpty()
                                && tables.get(field.index()).entries().keySet().stream()
                                        .noneMatch("all"::equalsIgnoreCase));
    }

    /** The fields with their conditions, from the table of each. */
    List<CompiledField> read(List<Setting> tables) {
        List<CompiledField> fields = problem.compiled().stream()
                .map(field -> read(field, tables.get(field.index())))
                .toList();
        return fields.stream()
                .map(field -> field.withConditions(boundaries.stream()
                        .collect(Collectors.toMap(name -> name, name -> withKnownValues(fields, field, name)))))
                .toList();
    }

    private CompiledField read(CompiledField field, Setting table) {
        Map<String, Setting> given = byBoundary(table);
        given.forEach((boundary, setting) -> checkUsed(field, boundary, setting, given.keySet()));
        Map<String, Setting> settled = names.settle(given);
        Map<String, Condition> conditions = new HashMap<>();
        FurtherConditions further = new FurtherConditions(problem, field, formulas);
        for (String boundary : boundaries) {
            Setting setting = settled.getOrDefault(boundary, given.get("all"));
            setting = field.order() > 2 ? further.take(boundary, setting) : setting;
            conditions.put(boundary, setting == null ? implied(field, boundary) : condition(field, boundary, setting));
        }
        return field.withConditions(conditions).withDerivatives(further.found());
    }

    /** A condition, with the Dirichlet values of other fields put into its own. */
    private Condition withKnownValues(List<CompiledField> fields, CompiledField field, String boundary) {
        Condition condition = field.condition(boundary);
        if (!condition.isDirichlet() || !condition.data().dependsOnInputs()) {
            return condition;
        }
        Formula[] known = fields.stream()
                .map(other -> other.condition(boundary).isDirichlet()
                        ? other.condition(boundary).data()
                        : other.variable())
                .toArray(Formula[]::new);
        Formula value = condition.data();
        for (int round = 0; round < fields.size(); round++) {
            value = value.of(known);
        }
        for (CompiledField other : fields) {
            if (other.condition(boundary).isDirichlet() && value.dependsOn(other.variable())) {
                throw new InputException(
                        field.key("boundary"),
                        "on '" + boundary + "' the value of " + other.name()
                                + " depends on itself; solve the condition for " + other.name());
            }
        }
        return new Condition(Condition.Kind.VALUE, value);
    }

    /** Letter case counts only where it tells two of the grid's names apart, so it is settled here. */
    private Map<String, Setting> byBoundary(Setting table) {
        Map<String, Setting> given = new LinkedHashMap<>();
        table.entries().forEach((written, setting) -> {
            String boundary = Spelling.meant(written, valid).orElse(written);
            Setting other = given.put(boundary, setting);
            if (other != null) {
                throw setting.invalid(
                        "'" + boundary + "' is given twice, also as " + other.key() + "; keep one spelling");
            }
        });
        return given;
    }

    private void checkUsed(CompiledField field, String boundary, Setting setting, Set<String> given) {
        if (problem.domain().isPeriodic() && boundaries.isEmpty()) {
            throw setting.invalid(
                    "the domain is periodic, so " + field.name() + " takes no condition on '" + boundary + "'");
        }

        if (!valid.contains(boundary)) {
            throw setting.invalid(
                    field.name() + " has a condition on '" + boundary + "', but " + names.fault(boundary, valid));
        }
        if (!field.equation().hasTransport()) {
            throw setting.invalid(field.name() + " has no flux, velocity or diffusion, so a condition on '" + boundary
                    + "' would have no effect; remove it");
        }
        if (boundary.equals("all")
                && !names.valid().contains("all")
                && given.stream()
                        .flatMap(name -> names.partsOf(name).stream())
                        .toList()
                        .containsAll(boundaries)) {
            throw setting.invalid("every boundary of " + field.name()
                    + " has its own condition, so 'all' would have no effect; remove it");
        }
    }

    private Condition implied(CompiledField field, String boundary) {

        boolean defined = field.capacity().isZero()
                && !field.diffuses()
                && field.equation().flux().stream().noneMatch(flux -> flux.dependsOn(field.variable()))
                && field.equation().velocity().stream().allMatch(Formula::isZero);
        if (!field.equation().hasTransport() || isAxis(boundary) || defined) {
            return OUTFLOW;
        }
        String name = names.narrowest(boundary);
        return new Condition(
                Condition.Kind.VALUE,
                field.exact()
                        .orElseThrow(() -> new InputException(
                                field.key("boundary." + name),
                                field.name() + " has no condition on the boundary '" + name + "'; set boundary." + name
                                        + " to " + advice.forms(field))));
    }

    private Condition condition(CompiledField field, String boundary, Setting setting) {
        if (setting.is("outflow")) {
            return OUTFLOW;
        }
        if (!setting.isTable()) {
            throw setting.invalid(
                    advice.of(String.valueOf(setting.value()), field).orElse("expected " + advice.forms(field)));
        }
        setting.entries().forEach((word, entry) -> {
            if (!ConditionAdvice.KINDS.contains(word) && !word.equals("curvature")) {
                throw entry.invalid(advice.of(word, field)
                        .orElse("unknown key '" + word + "'" + Spelling.advice(word, advice.kinds(field))));
            }
        });
        if (setting.find("curvature").isPresent()) {
            throw setting.invalid(
                    "a curvature is for equations of order 3 or 4; give exactly one of " + advice.forms(field));
        }
        Map<String, Setting> entries = setting.entries();
        if (entries.size() != 1) {
            throw setting.invalid("the equation of " + field.name()
                    + " takes one condition on each boundary; give exactly one of " + advice.forms(field));
        }
        String word = entries.keySet().iterator().next();
        Setting data = entries.values().iterator().next();
        Condition.Kind kind = word.equals("value")
                ? Condition.Kind.VALUE
                : word.equals("flux") ? Condition.Kind.FLUX : Condition.Kind.NORMAL;
        if (word.equals("slope") && problem.domain().dimension() != 1) {
            throw data.invalid("a slope is for an interval; in 2D give the outward derivative, { normal = g }. On "
                    + "the left and the bottom that is minus the slope");
        }
        if (kind == Condition.Kind.NORMAL && !field.diffuses()) {
            throw data.invalid(field.name() + " does not diffuse, so a derivative on '" + boundary
                    + "' would have no effect; give a value where the flow enters and \"outflow\" where it leaves");
        }
        if (kind == Condition.Kind.VALUE
                && !field.diffuses()
                && !field.derivativeSource().isZero()) {
            throw data.invalid(
                    field.name() + " does not diffuse, and its equation has a slope that is in no flux, so a value on '"
                            + boundary + "' could not enter; write that term as dx(...)");
        }
        if (kind == Condition.Kind.VALUE && field.diffuses() && isAxis(boundary)) {
            throw data.invalid(
                    "'" + boundary + "' lies on the axis, where a value cannot hold; leave that condition out");
        }
        if (data.value().equals("exact")) {
            return new Condition(kind, fromExact(field, kind, boundary, data));
        }
        Formula g = kind == Condition.Kind.VALUE && data.value() instanceof PointFunction
                ? formulas.data(data)
                : formulas.ofFields(data);
        if (field.mixed() > 0 && kind != Condition.Kind.FLUX && g.dependsOnInputs()) {
            throw data.invalid("beside u_xxt a value or a slope cannot use the fields");
        }
        if (problem.isSteady() && g.isSymbolic() && g.dependsOn(Formulas.SYMBOLS.t())) {
            throw data.invalid("a steady problem has no t");
        }
        return new Condition(kind, word.equals("slope") ? g.times(normalOf(boundary, data)[0]) : g);
    }

    private Formula fromExact(CompiledField field, Condition.Kind kind, String boundary, Setting data) {
        double[] normal = kind == Condition.Kind.VALUE ? new double[2] : normalOf(boundary, data);
        Formula g = field.equation().trace(kind, field.index(), problem.exactState(), normal);
        if (field.exact().isEmpty() || g.dependsOnInputs()) {
            throw data.invalid("\"exact\" needs an 'exact' formula on every field that this condition involves");
        }
        return g;
    }

    /** The outward normal of a straight boundary. */
    private double[] normalOf(String boundary, Setting data) {
        List<double[]> normals = Probes.boundary(grid, 0.25, 0.5).stream()
                .filter(point -> point.boundary().equals(boundary))
                .map(Probes.BoundaryPoint::normal)
                .toList();
        double[] first = normals.get(0);
        if (normals.stream().anyMatch(normal -> Math.hypot(normal[0] - first[0], normal[1] - first[1]) > 1e-9)) {
            throw data.invalid("'" + boundary
                    + "' is not straight, so only a value can be taken from the exact solution; write out the formula");
        }
        return first;
    }

    private boolean isAxis(String boundary) {
        return problem.symmetry() > 0
                && Probes.boundary(grid).stream()
                        .noneMatch(p -> p.boundary().equals(boundary) && Math.abs(p.x()) > problem.axisRounding());
    }
}
