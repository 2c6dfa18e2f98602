package org.viscid.plugins.spectralelement;

import org.viscid.api.space.Operator;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.linear.BandMass;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.space.BandedSystem;

/** On an interval the unknowns of a cell are consecutive, so the matrices are banded. */
final class LineSystem extends BandedSystem {
    private final GalerkinForm form;
    private final BandMass mass;
    private final GalerkinForm.Assembler assembler;
    private BandMatrix target;

    LineSystem(GalerkinForm form, int degree, boolean periodic) {
        super(form.size(), (degree + 1) * form.fields() - 1, periodic);
        this.form = form;
        target = new BandMatrix(size(), 0, false);
        form.assembleMass(this::addRow);
        mass = new BandMass(target);
        assembler = form.assembler(this::addRow);
    }

    private void addRow(int element, int localRow, int row, int[] nodes, int columnField, double[] entries) {
        for (int j = 0; j < nodes.length; j++) {
            if (entries[j] != 0) {
                target.diagonal(j * form.fields() + columnField - localRow)[row] += entries[j];
            }
        }
    }

    @Override
    protected void assemble(Operator operator, double t, double[] y, BandMatrix matrix) {
        target = matrix;
        assembler.add(operator, t, y);
    }

    @Override
    public double[] initialState() {
        return form.initialState();
    }

    @Override
    public void rhs(double t, double[] y, double[] f) {
        form.rhs(t, y, f);
    }

    @Override
    public BandMass mass() {
        return mass;
    }

    @Override
    public boolean offers(Operator operator) {
        return true;
    }

    @Override
    public boolean isLinear() {
        return form.isLinear();
    }

    @Override
    public int fieldOf(int unknown) {
        return unknown % form.fields();
    }

    @Override
    public Snapshot snapshot(double t, double[] y) {
        return form.snapshot(t, y);
    }
}
