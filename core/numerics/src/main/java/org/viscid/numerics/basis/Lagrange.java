package org.viscid.numerics.basis;

/** Lagrange polynomials as products of linear factors, which are accurate at and near the nodes too. */
record Lagrange(Quadrature nodes) implements Basis {
    @Override
    public int degree() {
        return nodes.size() - 1;
    }

    @Override
    public double value(int index, double r) {
        double value = 1;
        for (int j = 0; j < nodes.size(); j++) {
            if (j != index) {
                value *= (r - nodes.point(j)) / (nodes.point(index) - nodes.point(j));
            }
        }
        return value;
    }

    @Override
    public double slope(int index, double r) {
        double value = 1;
        double slope = 0;
        for (int j = 0; j < nodes.size(); j++) {
            if (j != index) {
                double gap = nodes.point(index) - nodes.point(j);
                slope = (slope * (r - nodes.point(j)) + value) / gap;
                value *= (r - nodes.point(j)) / gap;
            }
        }
        return slope;
    }
}
