package org.viscid.numerics.element;

/**
 * How the coefficients of a field enter some quantity inside one cell. Neighbours with equal shapes share one table,
 * so a record is the natural implementation.
 */
@FunctionalInterface
public interface Shapes {
    /**
     * The weight of a coefficient at r. The cell's n coefficients have the indices 0 to n - 1; index -1 is the last of
     * the cell before, and n the first of the cell after.
     */
    double at(int index, double r);
}
