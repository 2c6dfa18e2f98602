package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.viscid.api.Memory;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Derived;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.element.BrokenProfile;
import org.viscid.numerics.linear.Vectors;
import org.viscid.plugins.hpadaptive.control.Journal;
import org.viscid.plugins.hpadaptive.resolution.LobattoRule;
import org.viscid.plugins.hpadaptive.resolution.Spectrum;

/** Fields that are polynomials in the cells of a line, held by their values at the Lobatto points. Immutable. */
final class CellValues implements Snapshot {
    private final LineGrid grid;
    private final LobattoRule rule;

    /** By field, and then cell after cell. */
    private final double[][] values;

    private CellValues(LineGrid grid, int degree, double[][] values) {
        this.grid = grid;
        this.values = values;
        rule = LobattoRule.of(degree);
    }

    /** Samples so many fields of a solution on this grid. */
    static CellValues of(Snapshot solution, int fields, LineGrid grid, int degree) {
        CellValues result = new CellValues(grid, degree, new double[fields][grid.cellCount() * (degree + 1)]);
        for (int k = 0; k < fields; k++) {
            Profile profile = solution.field(k);
            for (int cell = 0; cell < grid.cellCount(); cell++) {
                for (int j = 0; j <= degree; j++) {
                    result.values[k][cell * (degree + 1) + j] =
                            profile.inCell(cell, result.rule.place(j, grid.node(cell), grid.node(cell + 1)), 0);
                }
            }
        }
        return result;
    }

    /** Stores some values, or reads others in their place. */
    static CellValues keep(Optional<CellValues> given, Problem problem, Memory memory) {
        LineGrid grid = LineGrid.of(
                problem.domain(),
                Journal.keep(memory, given.map(own -> own.grid.nodes()).orElse(new double[0])));
        double[][] values = new double[problem.fields().size()][];
        Arrays.setAll(
                values,
                k -> Journal.keep(memory, given.map(own -> own.values[k]).orElse(new double[0])));
        return new CellValues(grid, values[0].length / grid.cellCount() - 1, values);
    }

    /** The same fields on other cells, with their integral over each. A thin front would move if that changed. */
    CellValues onto(LineGrid other, int degree) {
        // The cells of the other grid have other numbers.
        Snapshot byPlace = k -> {
            Profile own = field(k);
            return (x, y) -> own.at(x);
        };
        CellValues result = of(byPlace, fields(), other, degree);
        Spectrum own = new Spectrum(degree());
        Spectrum theirs = new Spectrum(degree);
        for (int cell = 0; cell < other.cellCount(); cell++) {
            int first = grid.cellOf(other.node(cell));
            int last = grid.cellOf(Math.nextDown(other.node(cell + 1)));
            boolean merged =
                    last > first && grid.node(first) == other.node(cell) && grid.node(last + 1) == other.node(cell + 1);
            for (int k = 0; merged && k < fields(); k++) {
                double loss = -result.in(cell, k, theirs).coefficient(0);
                for (int part = first; part <= last; part++) {
                    loss += in(part, k, own).coefficient(0) * grid.width(part) / other.width(cell);
                }
                for (int j = 1; j < degree; j++) {
                    double r = result.rule.place(j, -1, 1);
                    result.values[k][cell * (degree + 1) + j] += 1.5 * (1 - r * r) * loss;
                }
            }
        }
        return result;
    }

    /** Periodic fields moved to the right by less than a period. The cell that the end falls in is cut there. */
    CellValues shifted(double shift, Domain domain) {
        if (shift == 0) {
            return this;
        }
        double left = domain.lower(0);
        double right = domain.upper(0);
        // A sliver would have slopes that are all rounding error.
        double sliver = Math.max(
                1e-3 * grid.width(grid.cellOf(wrap(left - shift, domain))), 2048 * Math.ulp(Math.max(-left, right)));
        double[] nodes = DoubleStream.concat(
                        DoubleStream.of(left, right),
                        IntStream.range(0, grid.cellCount())
                                .mapToDouble(i -> wrap(grid.node(i) + shift, domain))
                                .filter(x -> x > left + sliver && x < right - sliver))
                .sorted()
                .toArray();
        Snapshot moved = k -> {
            Profile own = field(k);
            return (x, y) -> own.at(wrap(x - shift, domain));
        };
        return of(moved, fields(), LineGrid.of(domain, nodes), degree());
    }

    /** The place in a periodic domain of one that is less than a period outside. */
    static double wrap(double x, Domain domain) {
        return x < domain.lower(0) ? x + domain.length(0) : x > domain.upper(0) ? x - domain.length(0) : x;
    }

    LineGrid grid() {
        return grid;
    }

    int degree() {
        return rule.degree();
    }

    int fields() {
        return values.length;
    }

    /** A field in one cell. */
    Spectrum in(int cell, int field, Spectrum spectrum) {
        return spectrum.of(values[field], cell * (degree() + 1), grid.node(cell), grid.node(cell + 1));
    }

    @Override
    public Profile field(int index) {
        return profile(values[index]);
    }

    @Override
    public Optional<Profile> derived(int field, Derived quantity) {
        return quantity == Derived.X_SLOPE ? Optional.of(profile(slopes(field))) : Optional.empty();
    }

    double largestSlope(int field) {
        return Vectors.maxNorm(slopes(field));
    }

    /** The middle of the cell that has it. */
    double steepestPlace(int field) {
        double[] slopes = slopes(field);
        double largest = Vectors.maxNorm(slopes);
        return grid.centre(IntStream.range(0, slopes.length)
                        .filter(i -> Math.abs(slopes[i]) == largest)
                        .findFirst()
                        .orElse(0)
                / (degree() + 1));
    }

    private double[] slopes(int field) {
        int size = degree() + 1;
        double[] slopes = new double[values[field].length];
        Arrays.setAll(slopes, i -> rule.slope(i % size, values[field], i - i % size) * 2 / grid.width(i / size));
        return slopes;
    }

    private Profile profile(double[] nodal) {
        return new BrokenProfile(grid, (cell, r) -> rule.at(r, nodal, cell * (degree() + 1)), 0.5);
    }
}
