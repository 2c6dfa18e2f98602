package org.viscid.numerics.element;

import org.viscid.api.space.Operator;
import org.viscid.numerics.linear.BandMatrix;

/** Evaluates a {@link WeakForm} and its derivatives. It belongs to one run. */
public final class CompiledForm {
    private final Elements elements;
    private final Site[] sites;
    private final int halfBandwidth;

    CompiledForm(Elements elements, Site[] sites) {
        this.elements = elements;
        this.sites = sites;
        int reach = elements.basis().degree();
        for (Site site : sites) {
            reach = Math.max(reach, site.compile());
        }
        halfBandwidth = (reach + 1) * elements.fields() - 1;
    }

    public Elements elements() {
        return elements;
    }

    /** A new zero matrix with the narrowest band that holds the Jacobian and all of each cell's block. */
    public BandMatrix newMatrix() {
        return new BandMatrix(elements.size(), halfBandwidth, elements.grid().isPeriodic());
    }

    int halfBandwidth() {
        return halfBandwidth;
    }

    /** Adds F(t, y) to f. */
    public void addRhs(double t, double[] y, double[] f) {
        for (Site site : sites) {
            site.addRhs(t, y, f);
        }
    }

    /** Adds an operator at (t, y) to a matrix at least as wide as {@link #newMatrix}. */
    public void addOperator(Operator operator, double t, double[] y, BandMatrix matrix) {
        for (Site site : sites) {
            site.addOperator(operator, t, y, matrix);
        }
    }
}
