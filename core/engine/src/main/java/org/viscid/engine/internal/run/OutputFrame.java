package org.viscid.engine.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.solution.Errors;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Derived;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.input.Spelling;
import org.viscid.input.internal.output.FieldFormula;
import org.viscid.input.internal.output.OutputFormulas;
import org.viscid.numerics.internal.norm.ErrorNorms;

/** A snapshot with its fields and derived fields looked up by name. */
final class OutputFrame implements Frame {
    private static final String EXACT = "_exact";
    private static final String ERROR = "_error";

    private final Problem problem;
    private final OutputFormulas formulas;
    private final Grid grid;
    private final int order;
    private final List<double[]> points;
    private final double time;
    private final Supplier<Snapshot> snapshots;
    private final Map<String, Double> diagnostics;
    private final Map<String, Optional<Errors>> errors = new HashMap<>();

    private @Nullable Map<String, Double> quantities;

    private record Quantity(Profile computed, Optional<Formula> exact) {}

    OutputFrame(
            PreparedCase prepared,
            Grid grid,
            int order,
            double time,
            Supplier<Snapshot> snapshots,
            List<double[]> points,
            Map<String, Double> diagnostics) {
        problem = prepared.problem();
        formulas = prepared.output().formulas();
        this.grid = grid;
        this.order = order;
        this.points = points;
        this.time = time;
        this.snapshots = snapshots;
        this.diagnostics = diagnostics;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public List<double[]> points() {
        return points;
    }

    @Override
    public Map<String, Double> diagnostics() {
        return diagnostics;
    }

    @Override
    public synchronized Map<String, Double> quantities() {
        quantities = quantities == null ? formulas.quantities(time, snapshots.get(), grid, order) : quantities;
        return quantities;
    }

    @Override
    public Profile profile(String name) {
        return quantity(name).computed();
    }

    @Override
    public synchronized Optional<Errors> errors(String name) {
        return errors.computeIfAbsent(
                name,
                key -> exact(name)
                        .map(exact ->
                                new FrameErrors(() -> new ErrorNorms(grid, order).measure(profile(name), exact))));
    }

    @Override
    public Optional<Profile> exact(String name) {
        return quantity(name).exact().map(exact -> (x, y) -> exact.at(time, x, y));
    }

    private Quantity quantity(String name) {
        Snapshot snapshot = snapshots.get();
        for (Field field : problem.fields()) {
            if (field.name().equals(name)) {
                return new Quantity(snapshot.field(field.index()), field.exact());
            }
        }
        Optional<FieldFormula> defined = formulas.field(name);
        if (defined.isPresent()) {
            return new Quantity(defined.get().on(time, snapshot), defined.get().exact());
        }
        List<String> valid =
                new ArrayList<>(problem.fields().stream().map(Field::name).toList());
        for (Field field : problem.fields()) {
            for (Derived derived : Derived.values()) {
                Optional<Profile> profile = snapshot.derived(field.index(), derived);
                if (profile.isPresent() && name.equals(field.name() + derived.suffix())) {
                    return new Quantity(profile.get(), exact(field, derived));
                }
                profile.ifPresent(offered -> valid.add(field.name() + derived.suffix()));
            }
        }
        if (name.endsWith(EXACT) || name.endsWith(ERROR)) {
            return new Quantity(againstExact(name), Optional.empty());
        }
        throw new InputException(
                "output.fields", "the method gives no field '" + name + "'" + Spelling.advice(name, valid));
    }

    /** The exact values of the field that the name begins with, or its computed values less those. */
    private Profile againstExact(String name) {
        String field = name.substring(0, name.lastIndexOf('_'));
        Profile exact = exact(field)
                .orElseThrow(() -> new InputException(
                        "output.fields", name + " needs the exact solution, but that of " + field + " is not known"));
        if (name.endsWith(EXACT)) {
            return exact;
        }
        Profile computed = profile(field);
        return new Profile() {
            @Override
            public double at(double x, double y) {
                return computed.at(x, y) - exact.at(x, y);
            }

            @Override
            public double inCell(int cell, double x, double y) {
                return computed.inCell(cell, x, y) - exact.at(x, y);
            }
        };
    }

    /** A slope by differences would be wrong in a thin layer, so only formulas give exact slopes. */
    private Optional<Formula> exact(Field field, Derived derived) {
        if (derived == Derived.POSTPROCESSED) {
            return field.exact();
        }
        Variable coordinate = problem.symbols().coordinate(derived == Derived.X_SLOPE ? 0 : 1);
        return field.exact().filter(Formula::isSymbolic).map(exact -> exact.derivative(coordinate));
    }
}
