package org.viscid.api.formula;

/** The atoms from which formulas are built. The host implements it. */
public interface Symbols {
    Variable t();

    /** The coordinate x (axis 0) or y (axis 1). */
    Variable coordinate(int axis);

    /**
     * Input number {@code index}. In a problem's formulas input k is field k; a scheme numbers its own inputs
     * (traces, slopes, cell widths) after the fields.
     */
    Variable input(int index);

    Formula constant(double value);

    default Variable x() {
        return coordinate(0);
    }
}
