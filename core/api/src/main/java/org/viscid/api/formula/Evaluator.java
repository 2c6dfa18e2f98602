package org.viscid.api.formula;

/** A formula bound to a set of points. It belongs to one thread at a time. */
public interface Evaluator {
    /** Overwrites {@code out[i]} with the value at point i, from what the input arrays hold now. */
    void evaluate(double t, double[] out);
}
