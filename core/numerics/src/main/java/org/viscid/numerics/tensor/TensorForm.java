package org.viscid.numerics.tensor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Symbols;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.formula.Formulas;
import org.viscid.numerics.form.Extrusion;
import org.viscid.numerics.form.Form;
import org.viscid.numerics.form.FormSystem;
import org.viscid.numerics.form.Numbering;
import org.viscid.numerics.form.Patch;
import org.viscid.numerics.form.Representation;
import org.viscid.numerics.form.SamplingTable;

/**
 * A scheme for a line on a tensor grid: {@code capacity u_t = L_x(u) + L_y(u) + cross terms}, where L is F over M of
 * the scheme's form for each {@link AxisProblem}. A node that either line constrains, as on a Dirichlet side, has that
 * constraint alone.
 */
public final class TensorForm {
    /** A capacity that jumps at a node counts with the mean of its values this near, as a part of the domain. */
    private static final double NEAR = 1e-12;

    private record Lines(Extrusion extrusion, double weight) {}

    private final Form form;
    private final List<double[]> places;
    private final List<List<Lines>> lines = List.of(new ArrayList<>(), new ArrayList<>());
    private Optional<CrossTerms> cross = Optional.empty();

    /** A form whose unknowns lie at the products of these places, with no terms yet. */
    public TensorForm(Problem problem, double[] x, double[] y) {
        form = new Form(problem, Numbering.onLattice(problem, x, y));
        places = List.of(x, y);
    }

    /** The whole of a nodal scheme, from its nodes and its compiled form along each axis. */
    public static FormSystem ofNodes(
            Problem problem, List<AxisNodes> axes, IntFunction<FormSystem> line, Representation values) {
        TensorForm tensor = new TensorForm(problem, axes.get(0).x(), axes.get(1).x());
        for (int axis = 0; axis < 2; axis++) {
            double[] across = tensor.places.get(1 - axis);
            tensor.add(axis, new Extrusion(tensor.form, axis, line.apply(axis), index -> across[index], List.of()), 1);
        }
        tensor.cross = Optional.of(new CrossTerms(tensor.form, axes));
        return tensor.compile(values);
    }

    /** The form on the lattice, for extrusions and intermediate arrays. */
    public Form form() {
        return form;
    }

    /** Adds lines along an axis. With several sets of them, as at Gauss points, the weights sum to 1. */
    public void add(int axis, Extrusion extrusion, double weight) {
        lines.get(axis).add(new Lines(extrusion, weight));
    }

    /**
     * In the core of the lattice both axes share one loop. Around it each has strips of its own, which keeps the loops
     * few.
     */
    public FormSystem compile(Representation representation) {
        List<int[]> cuts = List.of(cuts(0), cuts(1));
        List<int[]> core = cuts.stream().map(TensorForm::longest).toList();
        for (int axis = 0; axis < 2; axis++) {
            addStrips(axis, cuts.get(axis), core.get(axis), core.get(1 - axis));
        }
        for (Patch patch : Patch.between(form, cuts.get(0), cuts.get(1))) {
            if (patch.from(0) == core.get(0)[0] && patch.from(1) == core.get(1)[0]) {
                addRates(patch, 0);
                addRates(patch, 1);
            }
            form.problem().fields().forEach(field -> addRest(patch, field));
            lines.stream()
                    .flatMap(
                            axis -> axis.stream()
                                    .flatMap(set -> set.extrusion().stepRate(patch).stream())
                                    .reduce(Formula::max)
                                    .stream())
                    .reduce(Formula::plus)
                    .ifPresent(patch.points()::limitStep);
        }
        return form.compile(representation);
    }

    private int[] cuts(int axis) {
        return Stream.concat(
                        lines.get(axis).stream().map(set -> set.extrusion().cuts()),
                        cross.map(terms -> terms.cuts(axis)).stream())
                .flatMapToInt(IntStream::of)
                .sorted()
                .distinct()
                .toArray();
    }

    private static int[] longest(int[] cuts) {
        int best = IntStream.range(1, cuts.length)
                .boxed()
                .max(Comparator.comparingInt(k -> cuts[k] - cuts[k - 1]))
                .orElseThrow();
        return new int[] {cuts[best - 1], cuts[best]};
    }

    private void addStrips(int axis, int[] cuts, int[] core, int[] coreAcross) {
        int count = places.get(1 - axis).length;
        for (int k = 1; k < cuts.length; k++) {
            for (int[] across : cuts[k - 1] == core[0]
                    ? List.of(new int[] {0, coreAcross[0]}, new int[] {coreAcross[1], count})
                    : List.of(new int[] {0, count})) {
                if (across[0] < across[1]) {
                    addRates(
                            Patch.along(form, axis, new int[] {cuts[k - 1], cuts[k]}, across)
                                    .get(0),
                            axis);
                }
            }
        }
    }

    private void addRates(Patch patch, int axis) {
        for (Field field : form.problem().fields()) {
            // The rate along a Dirichlet side would be thrown away.
            if (lines.get(1 - axis).stream().anyMatch(set -> set.extrusion().constrainsAll(patch, field))) {
                continue;
            }
            lines.get(axis)
                    .forEach(set -> patch.points()
                            .add(
                                    SamplingTable.shift(0),
                                    field,
                                    set.extrusion().rate(patch, field).times(set.weight())));
        }
    }

    /** A constraint, or else the mass and the cross terms. */
    private void addRest(Patch patch, Field field) {
        for (Lines set : lines.stream().flatMap(List::stream).toList()) {
            if (set.extrusion().constrain(patch, field)) {
                return;
            }
        }
        SamplingTable own = SamplingTable.shift(0);
        cross.ifPresent(terms -> patch.points().add(own, field, terms.of(patch, field)));
        patch.points().addMass(own, field, patch.points().sample(own, field).times(capacity(patch, field)));
    }

    /** The mean over the four quadrants around a node. */
    private Formula capacity(Patch patch, Field field) {
        Symbols symbols = form.problem().symbols();
        Domain domain = form.problem().domain();
        BiFunction<Integer, Integer, Formula> near = (axis, side) -> patch.fixed(
                axis,
                index -> Math.max(
                        domain.lower(axis),
                        Math.min(domain.upper(axis), places.get(axis)[index] + side * NEAR * domain.length(axis))));
        return !Formulas.mayJump(field.capacity(), symbols.x())
                        && !Formulas.mayJump(field.capacity(), symbols.coordinate(1))
                ? field.capacity()
                : IntStream.range(0, 4)
                        .mapToObj(k -> field.capacity()
                                .substitute(Map.of(
                                        symbols.x(),
                                        near.apply(0, k % 2 * 2 - 1),
                                        symbols.coordinate(1),
                                        near.apply(1, k / 2 * 2 - 1))))
                        .reduce(Formula::plus)
                        .orElseThrow()
                        .times(0.25);
    }
}
