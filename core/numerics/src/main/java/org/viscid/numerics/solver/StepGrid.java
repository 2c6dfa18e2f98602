package org.viscid.numerics.solver;

/** The times {@code start + k dt} of a fixed-step method. An output time between two of them splits that step. */
public final class StepGrid {
    /** An output time this close to a grid time, in steps, is that time: 0.3 is not 3 * 0.1 in binary. */
    private static final double SNAP = 1e-8;

    private final double start;
    private final double dt;
    private long completed;
    private boolean onGrid = true;
    private double time;

    public StepGrid(double start, double dt) {
        this.start = start;
        this.dt = dt;
        time = start;
    }

    public double time() {
        return time;
    }

    /** Moves to the next grid time, or to the target if that comes first, and returns the length of the step. */
    public double advance(double target) {
        double next = start + (double) (completed + 1) * dt;
        double slack = SNAP * dt + 4 * Math.ulp(next);
        double before = time;
        boolean whole = onGrid;
        onGrid = target >= next - slack;
        time = target <= next + slack ? target : next;
        if (onGrid) {
            completed++;
        }
        // Whole steps have exactly the same length, so that factorizations can be kept.
        return whole && onGrid ? dt : time - before;
    }
}
