package org.viscid.numerics.internal.norm;

/** A stepper that measures its state anyway, which saves the host a pass through it. */
public interface KnownSize {
    /** The largest magnitude in the state after the last step. */
    double sizeAfterStep();
}
