package org.viscid.plugins.weno;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.viscid.numerics.space.SharedWeights;

/** A polynomial in one cell whose coefficients are linear in the averages of a few cells around it. */
final class Candidate {
    private static final double CENTRAL_SHARE = 0.125;
    private static final double SIDE_SHARE = 0.0625;

    /** The first of those cells, counted from the polynomial's own. */
    private final int offset;

    /** The weights of the first average in c_1 to c_4, then those of the second, and so on. */
    private final double[] weights;

    private final int degree;

    private final double share;

    /** Entry (k, j) of the table is the weight of average j in c_k; row 0 is not used. */
    private Candidate(int offset, double[][] table, double share) {
        this.offset = offset;
        degree = table.length - 1;
        weights = new double[table[0].length * Polynomials.DEGREE];
        for (int j = 0; j < size(); j++) {
            for (int k = 1; k <= degree; k++) {
                weights[j * Polynomials.DEGREE + k - 1] = table[k][j];
            }
        }
        this.share = share;
    }

    /** The candidates of each cell. Away from the ends they depend on five widths alone. */
    static Candidate[][] all(Cells cells) {
        SharedWeights<Candidate[]> shared = new SharedWeights<>();
        return IntStream.range(0, cells.count())
                .mapToObj(cell -> cells.window(cell - 2, 5) == cell - 2
                        ? shared.of(cells.edges(cell - 2, 5, cell), () -> of(cells, cell))
                        : of(cells, cell))
                .toArray(Candidate[][]::new);
    }

    /**
     * The quartic of a cell, and then the parabolas that replace it near a shock. Next to an end all of those may cross
     * the shock, so a constant joins them, with a share too small to lower the order.
     */
    private static Candidate[] of(Cells cells, int cell) {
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
        return new Candidate(first - cell, table(cells, cell, first, size), share);
    }

    private static double[][] table(Cells cells, int cell, int first, int size) {
        double[] edges = cells.edges(first, size, cell);
        Arrays.setAll(edges, j -> 2 * edges[j] / cells.grid().width(cell) - 1);
        return Polynomials.fit(edges);
    }

    /**
     * One-sided quartics are slightly unstable at an inflow, so two of them have their inner trace moved. In the second
     * cell it moves away from the quintic's, which suffices on equal cells. In the first it moves towards the cubic's,
     * as far as the cells are unequal. On a smooth grid both moves are of fifth order.
     */
    private static Candidate quartic(Cells cells, int cell) {
        int first = cells.window(cell - 2, 5);
        double[][] quartic = table(cells, cell, first, 5);
        if (first == cell - 2) {
            return new Candidate(-2, quartic, 0);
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
        int otherFirst = cells.window(cell - 2, size);
        double[][] other = table(cells, cell, otherFirst, size);
        double[][] weights = new double[Polynomials.SIZE][Cells.WIDEST];
        for (int j = 0; j < Cells.WIDEST; j++) {

            for (int k = 1; k <= Polynomials.DEGREE; k++) {
                weights[k][j] = weight(quartic, k, wide + j - first);
            }
            double move = (outermost ? unevenness : unevenness - 1)
                    * (traceWeight(other, inward, wide + j - otherFirst)
                            - traceWeight(quartic, inward, wide + j - first));
            // This parabola has mean 0, and is 1 at the inner face and 0 at the outer.
            weights[1][j] += 0.5 * inward * move;
            weights[2][j] += 0.75 * move;
        }
        return new Candidate(wide - cell, weights, 0);
    }

    private static double traceWeight(double[][] table, int side, int j) {
        double sum = 0;
        for (int k = 1; k < table.length; k++) {
            sum += weight(table, k, j) * (k % 2 == 0 ? k / (k + 1.0) : side);
        }
        return sum;
    }

    private static double weight(double[][] table, int k, int j) {
        return j >= 0 && j < table[k].length ? table[k][j] : 0;
    }

    int degree() {
        return degree;
    }

    int offset() {
        return offset;
    }

    int size() {
        return weights.length / Polynomials.DEGREE;
    }

    /** Its linear weight; the quartic has what the others leave. */
    double share() {
        return share;
    }

    /** Overwrites c_1 to c_4, given the averages and the place of the polynomial's own among them, and returns its
     * {@link Polynomials#smoothness}. */
    double evaluate(double[] averages, int own, double[] c) {
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        double c4 = 0;
        int cell = own + offset;
        for (int w = 0; w < weights.length; w += Polynomials.DEGREE) {
            double change = averages[cell++] - averages[own];
            c1 += weights[w] * change;
            c2 += weights[w + 1] * change;
            c3 += weights[w + 2] * change;
            c4 += weights[w + 3] * change;
        }
        c[1] = c1;
        c[2] = c2;
        c[3] = c3;
        c[4] = c4;
        return Polynomials.smoothness(c1, c2, c3, c4);
    }

    /**
     * For each of its averages, adds {@code weight dc + (gradient . dc) response} to out, where dc is the derivative of
     * c_1 to c_4 by that average. The first goes to the coefficients at {@code from}, and the others follow.
     */
    void addDerivatives(double weight, double[] gradient, double[] response, double[] out, int from) {
        int at = from;
        for (int w = 0; w < weights.length; w += Polynomials.DEGREE) {
            double d1 = weights[w];
            double d2 = weights[w + 1];
            double d3 = weights[w + 2];
            double d4 = weights[w + 3];
            double change = gradient[1] * d1 + gradient[2] * d2 + gradient[3] * d3 + gradient[4] * d4;
            out[at + 1] += weight * d1 + change * response[1];
            out[at + 2] += weight * d2 + change * response[2];
            out[at + 3] += weight * d3 + change * response[3];
            out[at + 4] += weight * d4 + change * response[4];
            at += Polynomials.SIZE;
        }
    }
}
