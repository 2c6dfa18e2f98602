package org.viscid.input.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.input.Text;
import org.viscid.input.internal.problem.Probes;
import org.viscid.numerics.data.DataRange;
import org.viscid.numerics.data.Extent;

/** A computed field that leaves the range of its data, where the maximum principle holds, is wrong by that much. */
public final class MaximumPrinciple {
    /** The excess that is reported, as a fraction of the range. */
    private static final double TOLERATED = 0.01;

    private static final double ROUNDING = 1e-8;

    private final List<double[]> probes;
    private final DataRange coarse;

    /** It confirms an excess, since a few samples may miss a peak. */
    private final DataRange fine;

    public MaximumPrinciple(Problem problem, Grid grid) {
        probes = Probes.points(grid);
        coarse = new DataRange(problem, grid, 1 << 6);
        fine = new DataRange(problem, grid, 1 << 16);
    }

    /**
     * A warning if the profile, at the usual probes or with these further values, is outside the range of the data up
     * to t.
     */
    public Optional<String> breach(Field field, double t, Profile profile, DoubleStream values) {
        if (!field.source().isZero() || !coarse.isKept(field)) {
            return Optional.empty();
        }
        Extent computed =
                Extent.of(DoubleStream.concat(probes.stream().mapToDouble(p -> profile.at(p[0], p[1])), values));
        if (isWithin(computed, coarse.of(field, t))) {
            return Optional.empty();
        }
        Extent data = fine.of(field, t);
        if (isWithin(computed, data)) {
            return Optional.empty();
        }
        boolean above = computed.most() - data.most() > data.least() - computed.least();
        return Optional.of(field.name() + " reaches " + Text.of(above ? computed.most() : computed.least(), 4)
                + " at t = " + Text.of(t) + ", but by the maximum principle it stays within ["
                + Text.of(data.least(), 4) + ", "
                + Text.of(data.most(), 4) + "]; use a finer mesh, a shorter step or a monotone scheme");
    }

    private static boolean isWithin(Extent computed, Extent data) {
        double slack = TOLERATED * data.width() + ROUNDING * (Math.abs(data.most()) + Math.abs(data.least()));
        return !(computed.most() > data.most() + slack || computed.least() < data.least() - slack);
    }
}
