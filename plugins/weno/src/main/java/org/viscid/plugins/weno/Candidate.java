package org.viscid.plugins.weno;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A polynomial in one cell whose coefficients are linear in the averages of a few cells around it. */
final class Candidate {
    private static final double CENTRAL_SHARE = 0.125;
    private static final double SIDE_SHARE = 0.0625;

    /** The first of those cells, counted from the polynomial's own. */
    private final int offset;

    /** Entry (k, j) is the weight of average j in c_k; row 0 is not used. */
    private final double[][] weights;

    private final double share;

    private Candidate(int offset, double[][] weights, double share) {
        this.offset = offset;
        this.weights = weights;
        this.share = share;
    }

    /**
     * The quartic of a cell, and then the parabolas that replace it near a shock. Next to an end all of those may cross
     * the shock, so a constant joins them, with a share too small to lower the order.
     */
    static Candidate[] of(Cells cells, int cell) {
        List<Candidate> candidates = new ArrayList<>(List.of(quartic(cells, cell)));
        for (int first = cell - 2; first <= cell; first++) {
            if (cells.window(first, 3) == first) {
                candidates.add(fit(cells, cell, first, 3, first == cell - 1 ? CENTRAL_SHARE : SIDE_SHARE));
            }
        }
        if (candidates.size() < 4) {
            candidates.add(fit(cells, cell, cell, 1, Math.pow(cells.count(), -2)));
        }
        return candidates.toArray(Candidate[]::new);
    }

    private static Candidate fit(Cells cells, int cell, int first, int size, double share) {
        double[] edges = cells.edges(first, size, cell);
        Arrays.setAll(edges, j -> 2 * edges[j] / cells.grid().width(cell) - 1);
        return new Candidate(first - cell, Polynomials.fit(edges), share);
    }

    /**
     * One-sided quartics are slightly unstable at an inflow, so two of them have their inner trace moved. In the second
     * cell it moves away from the quintic's, which suffices on equal cells. In the first it moves towards the cubic's,
     * as far as the cells are unequal. On a smooth grid both moves are of fifth order.
     */
    private static Candidate quartic(Cells cells, int cell) {
        int first = cells.window(cell - 2, 5);
        Candidate quartic = fit(cells, cell, first, 5, 0);
        if (first == cell - 2) {
            return quartic;
        }
        int inward = cell < 2 ? 1 : -1;
        int wide = cells.window(cell - 2, Cells.WIDEST);
        double variation = 0;
        for (int j = wide + 1; j < wide + Cells.WIDEST; j++) {
            variation += Math.abs(Math.log(cells.grid().width(j) / cells.grid().width(j - 1)));
        }
        double unevenness = Math.min(1, variation / 2);
        boolean outermost = cell == 0 || cell == cells.count() - 1;
        int size = outermost ? 4 : Cells.WIDEST;
        Candidate other = fit(cells, cell, cells.window(cell - 2, size), size, 0);
        double[][] weights = new double[Polynomials.SIZE][Cells.WIDEST];
        for (int j = 0; j < Cells.WIDEST; j++) {
            int neighbour = wide + j - cell;
            for (int k = 1; k <= Polynomials.DEGREE; k++) {
                weights[k][j] = quartic.weight(k, neighbour);
            }
            double move = (outermost ? unevenness : unevenness - 1)
                    * (other.traceWeight(inward, neighbour) - quartic.traceWeight(inward, neighbour));
            // This parabola has mean 0, and is 1 at the inner face and 0 at the outer.
            weights[1][j] += 0.5 * inward * move;
            weights[2][j] += 0.75 * move;
        }
        return new Candidate(wide - cell, weights, 0);
    }

    private double traceWeight(int side, int neighbour) {
        double sum = 0;
        for (int k = 1; k <= degree(); k++) {
            sum += weight(k, neighbour) * (k % 2 == 0 ? k / (k + 1.0) : side);
        }
        return sum;
    }

    int degree() {
        return weights.length - 1;
    }

    int offset() {
        return offset;
    }

    int size() {
        return weights[0].length;
    }

    /** Its linear weight; the quartic has what the others leave. */
    double share() {
        return share;
    }

    /** The derivative of c_k by the average of a cell, counted from the polynomial's own. */
    double weight(int k, int neighbour) {
        int j = neighbour - offset;
        return k <= degree() && j >= 0 && j < size() ? weights[k][j] : 0;
    }

    /** Overwrites c_1 to c_4, given the averages and the place of the polynomial's own among them. */
    void evaluate(double[] averages, int own, double[] c) {
        for (int k = 1; k <= Polynomials.DEGREE; k++) {
            double sum = 0;
            if (k <= degree()) {
                double[] row = weights[k];
                for (int j = 0; j < row.length; j++) {
                    sum += row[j] * (averages[own + offset + j] - averages[own]);
                }
            }
            c[k] = sum;
        }
    }
}
