package org.viscid.numerics.element;

/** A function given cell by cell, in the reference coordinate r, which runs from -1 to 1 across each. */
@FunctionalInterface
public interface CellFunction {
    double at(int cell, double r);
}
