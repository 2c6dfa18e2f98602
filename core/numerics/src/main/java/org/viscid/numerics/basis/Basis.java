package org.viscid.numerics.basis;

/** A basis of the polynomials on [-1, 1] up to some degree. Immutable. */
public interface Basis {
    /** The Legendre polynomials P_0 to P_degree, which are orthogonal and equal 1 at r = 1. */
    static Basis legendre(int degree) {
        return new Legendre(degree);
    }

    /** The polynomials that are exactly 1 at one point of a rule and exactly 0 at the others. */
    static Basis lagrange(Quadrature nodes) {
        return new Lagrange(nodes);
    }

    int degree();

    default int size() {
        return degree() + 1;
    }

    double value(int index, double r);

    /** The derivative by r. */
    double slope(int index, double r);

    /** The integral of the product of two of the polynomials: an entry of the mass matrix. */
    default double product(int i, int j) {
        return Quadrature.gauss(size()).integrate(r -> value(i, r) * value(j, r), -1, 1);
    }
}
