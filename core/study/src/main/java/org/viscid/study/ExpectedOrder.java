package org.viscid.study;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.Claim;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.engine.Simulation;
import org.viscid.input.Text;

/**
 * The order that a method claims, and what that lets one expect between two levels.
 *
 * @param least lower than the claim if the finest cells shrink by less than half, as do those of width ln N / N
 */
public record ExpectedOrder(int claimed, double least) {
    /** An observed order may fall short of the expected one by this much before the asymptotic range. */
    private static final double SHORTFALL = 0.3;

    /** Empty if the method claims nothing for this refinement. */
    static Optional<ExpectedOrder> of(Refinement refinement, StudyRun before, StudyRun last) {
        Simulation fine = last.simulation().orElseThrow();
        double cells =
                Math.log(last.trial().count(RunSummary.N) / before.trial().count(RunSummary.N));
        double steps = Math.log(before.trial().count("dt") / last.trial().count("dt"));
        boolean fixedStep = Stream.of("time.dt", "time.steps")
                .anyMatch(key -> fine.resolvedCase().find(key).isPresent());
        int inTime = fine.temporalOrder();
        ExpectedOrder inSpace = new ExpectedOrder(
                fine.spatialOrder(),
                fine.spatialOrder() * shrinkage(before.simulation().orElse(fine).grid(), fine.grid(), cells));
        if (fine.claims(Claim.SPECTRAL) && refinement != Refinement.TIME) {
            // No power describes the error in space, and that in time soon hides it.
            return Optional.empty();
        }
        return switch (refinement) {
            case TIME -> fixedStep ? Optional.of(new ExpectedOrder(inTime, inTime)) : Optional.empty();
            case SPACE, BOTH ->
                Optional.of(
                        fixedStep && fine.stepExponent().isEmpty() && (refinement == Refinement.BOTH || steps > 0)
                                ? inSpace.atMost(
                                        (int) Math.round(inTime * (steps > 0 && cells > 0 ? steps / cells : 1)))
                                : inSpace);
            case DEGREE -> Optional.empty();
        };
    }

    private ExpectedOrder atMost(int order) {
        return new ExpectedOrder(Math.min(claimed, order), Math.min(least, order));
    }

    /** The power of the ratio of the cells, given by its logarithm, by which the finest has shrunk; at most 1. */
    private static double shrinkage(Grid coarse, Grid fine, double cells) {
        if (coarse instanceof TensorGrid before && fine instanceof TensorGrid after) {
            return Math.min(
                    shrinkage(before.axis(0), after.axis(0), cells), shrinkage(before.axis(1), after.axis(1), cells));
        }
        double ratio = shortestEdge(coarse) / shortestEdge(fine);
        return ratio > 1 && cells > 0 ? Math.min(1, Math.log(ratio) / cells) : 1;
    }

    private static double shortestEdge(Grid grid) {
        DoubleStream lengths = grid instanceof TriangleGrid plane
                ? IntStream.range(0, plane.edgeCount()).mapToDouble(plane::length)
                : IntStream.range(0, grid.cellCount()).mapToDouble(((LineGrid) grid)::width);
        return lengths.min().orElseThrow();
    }

    /** Whether an observed order falls short of it. */
    public boolean isMissedBy(double observed) {
        return observed < least - SHORTFALL;
    }

    /** The claim, with what the mesh leaves of it. */
    public String describe() {
        return claimed
                + (least > claimed - SHORTFALL / 10
                        ? ""
                        : " (" + Text.of(least, 3)
                                + " at the last level, as the finest cells shrink more slowly than 1/N)");
    }
}
