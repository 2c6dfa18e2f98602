package org.viscid.api.space;

import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;

/** The matrices A for which {@code F(t, y) ~ F(t, y*) + A (y - y*)}. */
public enum Operator {
    /** dF/dy. */
    JACOBIAN,
    /**
     * The operator of the frozen form F = A(y*) y + b: the Jacobian without the derivatives of the coefficients
     * (speeds and diffusion), which are held at y*.
     */
    FROZEN,
    /** The Jacobian without the entries that join one field to another. */
    FIELD_BLOCKS;

    /** The derivative of a formula that goes into this operator. */
    public Formula differentiate(Formula formula, Variable variable) {
        return this == FROZEN ? formula.frozenDerivative(variable) : formula.derivative(variable);
    }
}
