package org.viscid.plugins.spectralelement;

import java.util.Arrays;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.MassMatrix;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.sparse.SparseLu;
import org.viscid.numerics.sparse.SparseMatrix;
import org.viscid.numerics.sparse.Workers;

/** On triangles the matrices are sums of element matrices, factored by the sparse LU. */
final class PlaneSystem implements SemiDiscreteSystem, MassMatrix {
    private final GalerkinForm form;
    private final int elements;
    private final SparseMatrix mass;

    PlaneSystem(GalerkinForm form) {
        this.form = form;
        int[] fieldsAtNode = new int[form.size() / form.fields()];
        Arrays.fill(fieldsAtNode, form.fields());
        int[][] nodes = form.elements();
        elements = nodes.length;
        mass = new SparseMatrix(fieldsAtNode, nodes);
        form.assembleMass(into(mass));
    }

    private GalerkinForm.Entries into(SparseMatrix matrix) {
        int fields = form.fields();
        return (element, localRow, row, nodes, columnField, entries) -> {
            double[] own = matrix.element(element);
            for (int j = 0; j < nodes.length; j++) {
                own[(localRow * nodes.length + j) * fields + columnField] += entries[j];
            }
        };
    }

    @Override
    public Linearization linearization(Operator kind) {
        SparseMatrix operator = mass.blank();
        SparseMatrix shifted = mass.blank();
        SparseLu lu = new SparseLu(shifted, new Workers(1));
        GalerkinForm.Assembler assembler = form.assembler(into(operator));
        return new Linearization() {
            @Override
            public void update(double t, double[] y) {
                for (int element = 0; element < elements; element++) {
                    Arrays.fill(operator.element(element), 0);
                }
                assembler.add(kind, t, y);
            }

            @Override
            public void addProduct(double factor, double[] v, double[] out) {
                operator.addProduct(factor, v, out);
            }

            @Override
            public boolean factor(double shift) {
                for (int element = 0; element < elements; element++) {
                    double[] m = mass.element(element);
                    double[] a = operator.element(element);
                    double[] entries = shifted.element(element);
                    for (int i = 0; i < entries.length; i++) {
                        entries[i] = shift * m[i] - a[i];
                    }
                }
                return lu.factor();
            }

            @Override
            public void solve(double[] r) {
                lu.solve(r);
            }
        };
    }

    @Override
    public MassMatrix mass() {
        return this;
    }

    @Override
    public void addProduct(double factor, double[] v, double[] out) {
        mass.addProduct(factor, v, out);
    }

    @Override
    public boolean isAlgebraic(int row) {
        return form.isConstrained(row);
    }

    @Override
    public int size() {
        return form.size();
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
