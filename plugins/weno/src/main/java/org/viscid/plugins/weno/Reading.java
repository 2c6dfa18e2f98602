package org.viscid.plugins.weno;

import org.viscid.numerics.linear.BandMatrix;

/** A trace, point value or slope of one field, which can be taken at each face or in each cell. */
interface Reading {
    double at(int index);

    /** Adds {@code factor} times its derivatives by the averages to the row of a cell and field. */
    void addGradient(int index, double factor, BandMatrix matrix, int rowCell, int rowField);
}
