package org.viscid.api.space;

/** One scalar function on the domain, at one time. Thread-safe. */
@FunctionalInterface
public interface Profile {
    /** The point value, at the scheme's full order; where cells meet, by the scheme's own rule. */
    double at(double x, double y);

    default double at(double x) {
        return at(x, 0);
    }

    /** The value seen from inside one cell of the grid, for a point in that cell or on its edge. */
    default double inCell(int cell, double x, double y) {
        return at(x, y);
    }
}
