package org.viscid.plugins.hdg;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.viscid.api.space.Derived;
import org.viscid.api.space.Diagnostics;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;

/** The fields of a state, with their gradient unknowns and their postprocessed forms. */
final class HdgSnapshot implements Snapshot {
    private final Layout layout;
    private final ReferenceTriangle reference;
    private final Stabilization stabilization;
    private final double t;
    private final double[] y;

    /** The host asks for a profile by name again and again, and each keeps the modes that it has computed. */
    private final Map<Integer, Profile> fields = new ConcurrentHashMap<>();

    private final Map<Map.Entry<Integer, Derived>, Profile> derived = new ConcurrentHashMap<>();

    HdgSnapshot(Layout layout, ReferenceTriangle reference, Stabilization stabilization, double t, double[] y) {
        this.layout = layout;
        this.reference = reference;
        this.stabilization = stabilization;
        this.t = t;
        this.y = y;
    }

    @Override
    public Profile field(int index) {
        return fields.computeIfAbsent(
                index,
                field -> CellPolynomials.profile(
                        layout.grid(),
                        reference.basis(),
                        cell -> Arrays.copyOfRange(
                                y, layout.cellStart(cell, field), layout.cellStart(cell, field + 1))));
    }

    @Override
    public Optional<Profile> derived(int field, Derived quantity) {
        return Optional.of(derived.computeIfAbsent(Map.entry(field, quantity), key -> switch (quantity) {
            case X_SLOPE -> gradient(field, 0);
            case Y_SLOPE -> gradient(field, 1);
            case POSTPROCESSED -> postprocessed(field);
        }));
    }

    private Profile gradient(int field, int axis) {
        return CellPolynomials.profile(
                layout.grid(),
                reference.basis(),
                cell -> reference.gradient(cell, axis, layout.gather(y, cell, field)));
    }

    private Profile postprocessed(int field) {
        Postprocessing recovery = new Postprocessing(layout, reference);
        return CellPolynomials.profile(
                layout.grid(), recovery.basis(), cell -> recovery.modes(cell, layout.gather(y, cell, field)));
    }

    @Override
    public void diagnose(Diagnostics diagnostics) {
        stabilization.diagnose(t, this::means, this::relativeJump, diagnostics);
    }

    /** The largest difference between a cell and its traces, over the largest trace, in the field where it is worst. */
    private double relativeJump() {
        double worst = 0;
        for (int field = 0; field < layout.fields(); field++) {
            double jump = 0;
            double size = Double.MIN_NORMAL;
            for (int cell = 0; cell < layout.grid().cellCount(); cell++) {
                double[] local = layout.gather(y, cell, field);
                for (int side = 0; side < 3; side++) {
                    Region region = reference.region(side);
                    for (int q = 0; q < region.size(); q++) {
                        double trace = region.table(Shape.TRACE).read(q, local);
                        jump = Math.max(jump, Math.abs(region.table(Shape.VALUE).read(q, local) - trace));
                        size = Math.max(size, Math.abs(trace));
                    }
                }
            }
            worst = Math.max(worst, jump / size);
        }
        return worst;
    }

    private double[] means(int cell) {
        double[] means = new double[layout.fields()];
        Arrays.setAll(means, field -> y[layout.cellStart(cell, field)]);
        return means;
    }
}
