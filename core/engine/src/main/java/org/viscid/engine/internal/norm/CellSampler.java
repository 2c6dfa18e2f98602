package org.viscid.engine.internal.norm;

/** The points at which an error is sampled in each cell of a grid. */
interface CellSampler {
    /** Receives points with their quadrature weights; a point that only serves the maximum has weight 0. */
    interface Sink {
        void add(double x, double y, double weight);
    }

    void sample(int cell, Sink sink);
}
