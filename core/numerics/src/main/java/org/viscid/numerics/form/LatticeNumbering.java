package org.viscid.numerics.form;

import java.util.stream.IntStream;
import org.viscid.api.problem.Domain;

/** See {@link Numbering#onLattice}. */
final class LatticeNumbering extends Numbering {
    private final double[][] places;
    private final Domain domain;
    private final int width;
    private final int height;
    private final LatticeNumbering scalar;

    LatticeNumbering(int fields, Domain domain, double[]... places) {
        super(fields, Math.multiplyExact(places[0].length, places[1].length));
        this.places = places;
        this.domain = domain;
        width = places[0].length;
        height = places[1].length;
        scalar = fields == 1 ? this : new LatticeNumbering(1, domain, places);
    }

    /** The same with one field. All intermediate arrays share it, and so share their restrictions. */
    LatticeNumbering scalar() {
        return scalar;
    }

    int count(int axis) {
        return places[axis].length;
    }

    boolean isPeriodic(int axis) {
        return domain.isPeriodic(axis);
    }

    /** The i or the j of a cell. */
    int index(int axis, int cell) {
        return axis == 0 ? cell % width : cell / width;
    }

    double coordinate(int axis, int cell) {
        return places[axis][index(axis, cell)];
    }

    /** About the area that a cell stands for. */
    double area(int cell) {
        return length(0, index(0, cell)) * length(1, index(1, cell));
    }

    private double length(int axis, int index) {
        double[] x = places[axis];
        double gap = isPeriodic(axis) ? domain.length(axis) - (x[x.length - 1] - x[0]) : 0;
        return ((index > 0 ? x[index] - x[index - 1] : gap) + (index + 1 < x.length ? x[index + 1] - x[index] : gap))
                / 2;
    }

    @Override
    public int unknown(int cell, int local, int field) {
        int i = wrapped(0, cell % width + Offsets.along(0, local), width);
        int j = wrapped(1, cell / width + Offsets.along(1, local), height);
        return i < 0 || j < 0 ? -1 : (i + j * width) * fields() + field;
    }

    private int wrapped(int axis, int index, int count) {
        return index >= 0 && index < count ? index : isPeriodic(axis) ? Math.floorMod(index, count) : -1;
    }

    @Override
    public int fieldOf(int unknown) {
        return unknown % fields();
    }

    /** Whether some cell of a rectangle, moved by an offset, may lie in another rectangle. */
    boolean meets(CellSet moved, int offset, CellSet other) {
        return IntStream.of(0, 1)
                .allMatch(axis -> isPeriodic(axis)
                        || (index(axis, moved.get(0)) + Offsets.along(axis, offset)
                                        <= index(axis, other.get(other.count() - 1))
                                && index(axis, moved.get(moved.count() - 1)) + Offsets.along(axis, offset)
                                        >= index(axis, other.get(0))));
    }

    @Override
    Restriction restrict(CellSet cells, int[] locals, int field) {
        if (locals.length > 1) {
            throw new IllegalArgumentException("on a lattice every sampling is a shift");
        }
        int last = cells.count() - 1;
        int first = unknown(cells.get(0), locals[0], field);
        boolean oneRun = first >= 0
                && index(1, cells.get(0)) == index(1, cells.get(last))
                && unknown(cells.get(last), locals[0], field) == first + last * fields();
        return oneRun
                ? new Restriction.Runs(cells.count(), first, fields())
                : new Restriction.Runs(cells.count(), e -> unknown(cells.get(e), locals[0], field));
    }
}
