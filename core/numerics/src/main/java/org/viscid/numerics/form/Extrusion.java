package org.viscid.numerics.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;
import org.viscid.formula.Formulas;
import org.viscid.numerics.linear.BandMass;

/**
 * A form on a line, repeated on every line of a lattice along one axis. In the line's formulas x is the coordinate
 * along that axis and y the one across it. Each row gathers all that the line's terms give it, so both axes can share
 * one loop.
 */
public final class Extrusion {
    private final Form lattice;
    private final int axis;
    private final Form line;
    private final LineNumbering numbering;
    private final double[] mass;
    private final BitSet constrained;
    private final IntToDoubleFunction across;
    private final List<Intermediate> state;
    private final Map<Intermediate, Intermediate> arrays = new HashMap<>();
    private final Map<Points, Patch> strips = new HashMap<>();

    /**
     * The line must have one unknown for each cell, a diagonal mass matrix, and only {@link SamplingTable}s.
     *
     * @param across the y of each line
     * @param state for each field an array that stands in the place of its unknowns; if empty, those themselves
     */
    public Extrusion(Form lattice, int axis, FormSystem line, IntToDoubleFunction across, List<Intermediate> state) {
        if (!(line.form().numbering() instanceof LineNumbering own)
                || own.stride != 1
                || ((BandMass) line.mass()).matrix().halfBandwidth() > 0) {
            throw new IllegalArgumentException(
                    "only a line with one unknown in each cell and a diagonal mass matrix can be extruded");
        }
        this.lattice = lattice;
        this.axis = axis;
        this.line = line.form();
        this.across = across;
        this.state = state;
        numbering = own;
        constrained = this.line.rows(EnumSet.of(Points.Role.PRESCRIBED, Points.Role.CONSTRAINT));
        mass = ((BandMass) line.mass()).matrix().diagonal(0);
    }

    /** The indices along the axis at which the formula of a row may change, with both ends. */
    public int[] cuts() {
        Set<Integer> cuts = new TreeSet<>(List.of(0, numbering.count));
        for (Points points : line.allPoints()) {
            int first = points.cells().get(0);
            int end = first + points.cells().count();
            for (Points.Term term : points.terms(EnumSet.allOf(Points.Role.class))) {
                for (int local : numbering.periodic && end - first == numbering.count
                        ? new int[0]
                        : ((SamplingTable) term.test()).locals) {
                    cuts.addAll(List.of(wrapped(first + local), wrapped(end + local)));
                }
            }
        }
        return cuts.stream()
                .mapToInt(cut -> cut)
                .filter(cut -> cut >= 0 && cut <= numbering.count)
                .toArray();
    }

    private int wrapped(int index) {
        return numbering.periodic ? Math.floorMod(index, numbering.count) : index;
    }

    /** The line's F over its M, on a patch that no {@link #cuts cut} crosses; zero where its row is algebraic. */
    public Formula rate(Patch patch, Field field) {
        if (mass[patch.from(axis) * numbering.fields() + field.index()] == 0) {
            return Formulas.SYMBOLS.constant(0);
        }
        return gathered(patch, field.index(), Points.Role.BALANCE)
                .reduce(Formulas.SYMBOLS.constant(0), Formula::plus)
                .times(patch.fixed(axis, index -> 1 / mass[index * numbering.fields() + field.index()]));
    }

    /** Gives the rows of a field the line's constraint, and tells whether it has one there. */
    public boolean constrain(Patch patch, Field field) {
        for (Points.Role role : List.of(Points.Role.PRESCRIBED, Points.Role.CONSTRAINT)) {
            Optional<Formula> defect = gathered(patch, field.index(), role).reduce(Formula::plus);
            if (defect.isPresent()) {
                patch.points().add(role, SamplingTable.shift(0), field.index(), defect.get());
                return true;
            }
        }
        return false;
    }

    /** Whether the line constrains a field at all the indices that a patch has along the axis. */
    public boolean constrainsAll(Patch patch, Field field) {
        return IntStream.range(patch.from(axis), patch.to(axis))
                .allMatch(index -> constrained.get(index * numbering.fields() + field.index()));
    }

    /** The largest rate that the line gives to {@link Points#limitStep}, if it gives any. */
    public Optional<Formula> stepRate(Patch patch) {
        List<Formula> rates = new ArrayList<>();
        for (Points points : line.allPoints()) {
            for (Points.Term term : holds(points, patch.from(axis))
                    ? points.terms(EnumSet.of(Points.Role.RATE))
                    : List.<Points.Term>of()) {
                rates.add(moved(points, term.formula(), 0, 0, patch));
            }
        }
        return rates.stream().reduce(Formula::max);
    }

    private static boolean holds(Points points, int cell) {
        return cell >= points.cells().get(0)
                && cell < points.cells().get(0) + points.cells().count();
    }

    /** What each point of each cell adds to a row, through each local unknown of a test function. */
    private Stream<Formula> gathered(Patch patch, int field, Points.Role role) {
        Stream.Builder<Formula> parts = Stream.builder();
        for (Points points : line.allPoints()) {
            for (Points.Term term : points.terms(EnumSet.of(role))) {
                SamplingTable test = (SamplingTable) term.test();
                for (int j = 0; j < test.locals.length && term.field() == field; j++) {
                    for (int q = 0;
                            q < test.points() && holds(points, wrapped(patch.from(axis) - test.locals[j]));
                            q++) {
                        if (test.byPoint[q][j] != 0) {
                            parts.add(moved(points, term.formula(), -test.locals[j], q, patch)
                                    .times(points.weights()[q] * test.byPoint[q][j]));
                        }
                    }
                }
            }
        }
        return parts.build();
    }

    /** A formula at one point of the cell that lies so many places after each row of a patch. */
    private Formula moved(Points points, Formula formula, int shift, int point, Patch patch) {
        Map<Variable, Formula> values = new HashMap<>();
        for (Variable variable : points.fixedVariables()) {
            if (formula.dependsOn(variable)) {
                values.put(
                        variable,
                        variable.equals(Formulas.SYMBOLS.coordinate(1))
                                ? patch.fixed(1 - axis, across)
                                : patch.fixed(
                                        axis, index -> points.data(variable).at(wrapped(index + shift), point)));
            }
        }
        for (Points.Input input : points.inputsOf(List.of(formula))) {
            SamplingTable table = (SamplingTable) input.sampling();
            IntFunction<Formula> local = j -> sample(input, Offsets.of(axis, shift + table.locals[j]), patch.points());
            Formula base = table.differences ? local.apply(0) : Formulas.SYMBOLS.constant(0);
            values.put(
                    input.variable(),
                    IntStream.range(0, table.locals.length)
                            .mapToObj(j -> local.apply(j).minus(base).times(table.byPoint[point][j]))
                            .reduce(Formula::plus)
                            .orElseThrow());
        }
        return formula.substitute(values);
    }

    private Formula sample(Points.Input input, int offset, Points target) {
        if (input.array() != null) {
            return target.sample(array(input.array()), offset);
        }
        return state.isEmpty()
                ? target.input(SamplingTable.shift(offset), input.field(), null).variable()
                : target.sample(state.get(input.field()), offset);
    }

    /** An intermediate array of the line, on all lines. */
    public Intermediate array(Intermediate ofLine) {
        Intermediate array = arrays.get(ofLine);
        if (array == null) {
            array = lattice.intermediate();
            for (Intermediate.Definition definition : ofLine.definitions()) {
                Patch patch = strip(definition.points());
                patch.points().define(array, moved(definition.points(), definition.formula(), 0, 0, patch));
            }
            arrays.put(ofLine, array);
        }
        return array;
    }

    /** Arrays that share their points on the line share them here, and so share a loop. */
    private Patch strip(Points points) {
        int[] along = {
            points.cells().get(0), points.cells().get(0) + points.cells().count()
        };
        int[] all = {0, ((LatticeNumbering) lattice.numbering()).count(1 - axis)};
        return strips.computeIfAbsent(
                points, key -> Patch.along(lattice, axis, along, all).get(0));
    }
}
