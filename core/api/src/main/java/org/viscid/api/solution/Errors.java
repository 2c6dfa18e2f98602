package org.viscid.api.solution;

/** Norms of the difference from the exact solution, at one time. The host implements it. */
public interface Errors {
    /** The largest error at the nodes and at sample points inside every cell, which crowd at fronts and layers. */
    double linf();

    /** The L2 norm over the domain, by quadrature. */
    double l2();

    /** The L2 norm divided by that of the exact solution. */
    double relativeL2();

    /** The H1 norm, with derivatives taken inside each cell. It is computed at each call. */
    double h1();

    /** The largest error at the nodes of the grid. */
    double nodal();

    /** {@code sqrt(h sum e^2)} over the nodes of the grid. On unequal cells h is the size of the cells about a node. */
    default double discreteL2() {
        return Double.NaN;
    }

    /** That norm divided by the same of the exact solution. */
    default double relativeDiscreteL2() {
        return Double.NaN;
    }

    /** The root of the mean of the squared errors at the nodes. */
    default double rms() {
        return Double.NaN;
    }
}
