package org.viscid.numerics.form;

/** A matrix that is a sum of local ones. */
interface LocalMatrices {
    /** Adds what {@link Coupling#evaluate} gave on some cells.  */
    void add(Coupling coupling, CellSet cells, Restriction rows, Restriction columns, double[] local);

    /** Whether two cells may add to one entry of the storage. */
    default boolean sharesRowsBetweenCells() {
        return false;
    }
}
