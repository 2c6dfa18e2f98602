package org.viscid.api.mesh;

import java.util.List;

/** Cells that cover a domain. Immutable. A discretization casts it to the class that goes with its dimension. */
public interface Grid {
    int dimension();

    int cellCount();

    int nodeCount();

    double coordinate(int node, int axis);

    /** The names of the parts of the boundary; a periodic interval has none. */
    List<String> boundaries();

    /** The grid with every edge halved, which keeps all the nodes of this one. */
    Grid bisect();
}
