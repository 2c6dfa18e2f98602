package org.viscid.plugins.spectralelement;

import java.util.Arrays;
import java.util.List;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Field;
import org.viscid.api.space.Profile;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.numerics.element.ElementView;
import org.viscid.numerics.form.Representation;

/** The nodes that carry the unknowns, and the polynomials through them. Field k at node i is unknown i m + k. */
interface Space {
    int count();

    double coordinate(int node, int axis);

    ElementView cells();

    /** The ends or edges on one boundary. */
    List<ElementView> sides(String boundary);

    /**
     * Gives the nodes of a boundary the Dirichlet values of these fields. A corner keeps the first value that it gets.
     */
    void prescribe(String boundary, List<Field> fields);

    /** What leaves through some of the {@link #sides}. */
    default Formula outward(ElementView side, Field field) {
        return side.boundaryFlux().outward(field);
    }

    SemiDiscreteSystem compile(Representation representation);

    /** The function with these values at the nodes. */
    Profile profile(double t, double[] values);

    /** The values of a function at the nodes. */
    default double[] values(Profile profile) {
        double[] values = new double[count()];
        Arrays.setAll(values, node -> profile.at(coordinate(node, 0), coordinate(node, 1)));
        return values;
    }

    /** Its derivative; where cells meet, the mean of theirs. */
    Profile slope(double t, double[] values, int axis);

    /** A bound for the part of that function in one cell that only the highest degree can represent. */
    double highestMode(double[] values, int cell);

    /** A node of a cell, by which to name the cell's place. */
    int nodeOf(int cell);
}
