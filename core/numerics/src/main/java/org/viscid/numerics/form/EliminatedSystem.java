package org.viscid.numerics.form;

import java.util.stream.IntStream;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.MassMatrix;
import org.viscid.api.space.Operator;
import org.viscid.numerics.linear.BandMass;
import org.viscid.numerics.space.ForwardingSystem;

/**
 * A system with the prescribed values put into F, in the place of their unknowns. Those keep their first values. The
 * representation must put the values into a snapshot too.
 */
final class EliminatedSystem extends ForwardingSystem {
    private final FormSystem whole;
    private final int[] rows;
    private final BandMass mass;
    private final double[] given;

    EliminatedSystem(FormSystem whole, int[] rows) {
        super(whole);
        this.whole = whole;
        this.rows = rows;
        given = new double[rows.length];
        double[] diagonal = ((BandMass) whole.mass()).matrix().diagonal(0).clone();
        IntStream.of(rows).forEach(row -> diagonal[row] = 1);
        mass = BandMass.diagonal(diagonal);
    }

    @Override
    public void rhs(double t, double[] y, double[] f) {
        // Changing these few entries and changing them back costs far less than a copy.
        for (int k = 0; k < rows.length; k++) {
            given[k] = y[rows[k]];
        }
        try {
            whole.prescribe(rows, t, y, f);
            whole.balance(t, y, f);
        } finally {
            for (int k = 0; k < rows.length; k++) {
                y[rows[k]] = given[k];
            }
        }
    }

    @Override
    public MassMatrix mass() {
        return mass;
    }

    @Override
    public Linearization linearization(Operator operator) {
        Linearization inner = whole.linearization(operator);
        return new Linearization() {
            private double factored;

            @Override
            public void update(double t, double[] y) {
                double[] completed = y.clone();
                whole.prescribe(rows, t, completed, new double[y.length]);
                inner.update(t, completed);
            }

            @Override
            public void addProduct(double factor, double[] v, double[] out) {
                double[] free = v.clone();
                double[] kept = take(out);
                take(free);
                inner.addProduct(factor, free, out);
                put(kept, 1, out);
            }

            @Override
            public boolean factor(double shift) {
                factored = shift;
                return shift != 0 && inner.factor(shift);
            }

            @Override
            public void solve(double[] r) {
                double[] kept = take(r);
                inner.solve(r);
                put(kept, 1 / factored, r);
            }
        };
    }

    /** Moves the entries of the prescribed rows out of a vector. */
    private double[] take(double[] vector) {
        double[] taken = IntStream.of(rows).mapToDouble(row -> vector[row]).toArray();
        put(taken, 0, vector);
        return taken;
    }

    private void put(double[] entries, double factor, double[] vector) {
        IntStream.range(0, rows.length).forEach(k -> vector[rows[k]] = factor * entries[k]);
    }
}
