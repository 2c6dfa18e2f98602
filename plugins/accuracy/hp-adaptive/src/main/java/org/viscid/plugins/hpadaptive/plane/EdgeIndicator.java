package org.viscid.plugins.hpadaptive.plane;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viscid.api.Memory;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.space.Profile;
import org.viscid.plugins.hpadaptive.control.Target;
import org.viscid.plugins.hpadaptive.resolution.Spectrum;

/**
 * How badly the polynomials of a run resolve its solution along each edge of some triangles, and what follows for the
 * next mesh.
 */
final class EdgeIndicator {
    /** An edge is left alone if it is this much better than the worst, which may make all others ripple. */
    private static final double RIPPLE = 0.01;

    /** A higher degree alone mends a tail of so many tolerances. */
    private static final double MILD = 10;

    /** On so many cells, even two higher degrees cost less than halving them. */
    static final int MANY_CELLS = 1000;

    private static final double MILD_ON_MANY = 1000;

    /** Legendre coefficients that fall more slowly than this point to a singularity or a layer. */
    private static final double SLOW = 0.35;

    /** Data whose tail is this part of their range have a jump or a front in the cell. */
    private static final double ROUGH = 0.02;

    /** The sides and the medians of the reference triangle, each as r and s of its two ends. */
    private static final double[][] CHORDS = {
        {0, 0, 1, 0}, {1, 0, 0, 1}, {0, 1, 0, 0}, {0, 0, 0.5, 0.5}, {1, 0, 0, 0.5}, {0, 1, 0.5, 0}
    };

    private final TriangleGrid grid;
    private final Target target;
    private final Spectrum spectrum;

    /** By edge: the largest tail in tolerances, and the end at which the trouble lies, or -1. */
    private final double[] tails;

    private final int[] ends;

    private double worst;
    private double unresolved;

    EdgeIndicator(TriangleGrid grid, int degree, Target target) {
        this.grid = grid;
        this.target = target;
        spectrum = new Spectrum(degree);
        tails = new double[grid.edgeCount()];
        ends = new int[tails.length];
    }

    /** Looks at a field, whose errors now count with a weight. */
    void observe(Profile field, double allowed, double size, double weight) {
        for (int edge = 0; edge < tails.length; edge++) {
            int own = edge;
            spectrum.of(
                    s -> field.inCell(
                            grid.edgeCell(own, 0), grid.edgePosition(own, s, 0), grid.edgePosition(own, s, 1)),
                    0,
                    1);
            double tail = spectrum.tail(2)
                    * weight
                    * target.influence(
                            grid.length(edge), grid.edgePosition(edge, 0.5, 0), grid.edgePosition(edge, 0.5, 1));
            unresolved = tail > MILD * allowed ? Math.max(unresolved, tail / size) : unresolved;
            if (tail / allowed > tails[edge]) {
                tails[edge] = tail / allowed;
                worst = Math.max(worst, tails[edge]);
                ends[edge] = singularEnd();
            }
        }
    }

    /**
     * The coefficients of a function that is singular at the far end have one sign, and for the near end they
     * alternate.
     */
    private int singularEnd() {
        int p = spectrum.degree();
        double decay = spectrum.coefficient(p) / spectrum.coefficient(p - 1);
        double before = p > 3 ? spectrum.coefficient(p - 1) / spectrum.coefficient(p - 2) : decay;
        return Math.abs(decay) > SLOW && Math.abs(decay) < 1 / SLOW && before / decay > SLOW ? (decay > 0 ? 1 : 0) : -1;
    }

    /** A higher degree hardly helps there, so two runs on one mesh would agree on a wrong value. */
    private boolean isSingular(int edge) {
        return ends[edge] >= 0 && tails[edge] > Math.max(1 / MILD, RIPPLE * worst);
    }

    /** The largest tail that matters, as a part of its field's size. */
    double unresolved() {
        return unresolved;
    }

    /** The edges to halve. If the estimates have stalled, the worst are halved however good they look. */
    BitSet marked(boolean stalled) {
        double limit = Math.max(
                RIPPLE * worst,
                stalled ? Math.min(MILD, worst / 8) : grid.cellCount() > MANY_CELLS ? MILD_ON_MANY : MILD);
        BitSet marked = new BitSet();
        IntStream.range(0, tails.length)
                .filter(edge -> tails[edge] > limit || isSingular(edge))
                .forEach(marked::set);
        return marked;
    }

    /**
     * The few edges, if any, that are worst and rough at one end, each with the node there. The mesh is graded towards
     * it.
     */
    Map<Integer, Integer> singular() {
        int[] top = IntStream.range(0, tails.length)
                .filter(edge -> tails[edge] > worst / 4)
                .toArray();
        return IntStream.of(top)
                .filter(edge -> isSingular(edge) && 8 * top.length < tails.length)
                .boxed()
                .collect(Collectors.toMap(edge -> edge, edge -> grid.edgeNode(edge, ends[edge])));
    }

    /**
     * The sides of the cells inside which some data jump. No degree helps there, and two runs might agree by chance.
     */
    static BitSet rough(TriangleGrid grid, List<Formula> data) {
        Spectrum spectrum = new Spectrum(8);
        BitSet rough = new BitSet();

        for (Formula datum : data) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            double[] tails = IntStream.range(0, CHORDS.length * grid.cellCount())
                    .mapToDouble(k -> spectrum.of(
                                    part -> {
                                        double[] chord = CHORDS[k % CHORDS.length];
                                        // Just inside the cell, since a jump along its side is no roughness.
                                        double r = 1e-6 + (1 - 3e-6) * ((1 - part) * chord[0] + part * chord[2]);
                                        double s = 1e-6 + (1 - 3e-6) * ((1 - part) * chord[1] + part * chord[3]);
                                        int cell = k / CHORDS.length;
                                        double value =
                                                datum.at(0, grid.position(cell, r, s, 0), grid.position(cell, r, s, 1));
                                        range.accept(value);
                                        return value;
                                    },
                                    0,
                                    1)
                            .tail(2))
                    .toArray();
            IntStream.range(0, tails.length)
                    .filter(k -> tails[k] > ROUGH * (range.getMax() - range.getMin()))
                    .forEach(k -> IntStream.range(0, 3).forEach(side -> rough.set(grid.edge(k / CHORDS.length, side))));
        }
        return rough;
    }

    void checkpoint(Memory memory) {
        memory.keep(tails);
        double[] kept = Arrays.stream(ends).asDoubleStream().toArray();
        memory.keep(kept);
        Arrays.setAll(ends, edge -> (int) kept[edge]);
        worst = memory.keep(worst);
        unresolved = memory.keep(unresolved);
    }
}
