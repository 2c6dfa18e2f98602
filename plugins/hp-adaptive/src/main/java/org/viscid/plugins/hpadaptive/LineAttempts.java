package org.viscid.plugins.hpadaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Domain;

/** Each run has a tighter local tolerance and a higher degree, so no two can agree by sharing a mesh. */
final class LineAttempts implements Attempts {
    private static final double TIGHTENING = 16;

    /** Bounds on the local tolerance, relative to the data: below, rounding; above, oscillations may grow. */
    private static final double LEAST = 1e-13;

    private static final double MOST = 1e-3;

    private static final int ROUGH_CELLS = 256;
    private static final double ROUGH_WORK = 2e7;

    private final Workshop workshop;
    private final Budget budget;
    private final Survey survey;
    private double local;
    private int degree;

    LineAttempts(Workshop workshop, double tolerance, Budget budget) {
        this.workshop = workshop;
        this.budget = budget;
        survey = new Survey(workshop.problem(), (LineGrid) workshop.grid(), tolerance);
        // Both local estimates are those of a lower order than is kept, so the second run is well within its own.
        double first = Math.min(TIGHTENING * tolerance, MOST * (survey.scale() > 0 ? survey.scale() : 1));
        local = TIGHTENING * Math.max(first, TIGHTENING * LEAST * survey.scale());
    }

    @Override
    public boolean hasNext() {
        return local / 2 > LEAST * survey.scale();
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        local = Math.max(local / Math.max(TIGHTENING, Math.min(excess, 1000)), LEAST * survey.scale());
        double digits = -Math.log10(local / (survey.scale() > 0 ? survey.scale() : 1));
        degree = Math.max(degree + 1, (int) Math.round(3 + 0.7 * digits));
        new MovingMeshRun(workshop, survey, budget, local, degree).solve(times, outputs);
    }

    @Override
    public List<Output> lastResort(List<Double> times, int level) {
        Domain domain = workshop.problem().domain();
        int cells = ROUGH_CELLS << (2 * level);
        double[] nodes = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> i == cells ? domain.upper(0) : domain.lower(0) + domain.length(0) * i / cells)
                .toArray();
        List<Output> outputs = new ArrayList<>();
        try {
            FixedMeshRun.solve(
                    workshop,
                    LineGrid.of(domain, nodes),
                    Methods.shockCapturing(workshop.problem()),
                    1,
                    times,
                    new Budget(ROUGH_WORK),
                    outputs::add);
        } catch (SolveFailure again) {
            // The failure that led here is the one to report.
            return outputs;
        }
        return outputs;
    }
}
