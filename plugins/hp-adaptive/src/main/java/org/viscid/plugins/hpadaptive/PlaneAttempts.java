package org.viscid.plugins.hpadaptive;

import java.util.List;
import java.util.function.Consumer;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Problem;

/** Each run halves every edge, raises the degree and tightens the time tolerance. */
final class PlaneAttempts implements Attempts {
    private static final int FIRST_DEGREE = 3;
    private static final double TIGHTENING = 5;
    private static final double LEAST_TOLERANCE = 1e-13;

    /** A grid is not even set up unless the work left pays for this many steps on it. */
    private static final int FEWEST_STEPS = 50;

    private final Workshop workshop;
    private final Budget budget;
    private final double[] pulses;
    private Grid grid;
    private int degree = FIRST_DEGREE;
    private double timeTolerance;
    private Pace pace = Pace.FIRST;

    PlaneAttempts(Workshop workshop, double tolerance, Budget budget) {
        this.workshop = workshop;
        this.budget = budget;
        grid = workshop.grid();
        pulses = Pulses.of(workshop.problem(), grid);
        for (int i = Spots.bisections(workshop.problem(), (TriangleGrid) grid, FIRST_DEGREE, tolerance); i > 0; i--) {
            grid = grid.bisect();
        }
        timeTolerance = Math.max(Math.min(tolerance / 10, 1e-4), TIGHTENING * LEAST_TOLERANCE);
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        Problem problem = workshop.problem();
        grid = degree == FIRST_DEGREE ? grid : grid.bisect();
        budget.require(
                FEWEST_STEPS
                        * 0.5
                        * grid.cellCount()
                        * degree
                        * degree
                        * problem.fields().size(),
                problem.start());
        new FixedMeshRun(workshop, grid, Methods.elements(problem, degree, timeTolerance), budget, pulses)
                .solve(times, degree, pace, outputs);
        pace = pace.finer();
        degree++;
        timeTolerance = Math.max(timeTolerance / TIGHTENING, LEAST_TOLERANCE);
    }
}
