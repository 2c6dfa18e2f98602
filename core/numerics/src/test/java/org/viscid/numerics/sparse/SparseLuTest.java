package org.viscid.numerics.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.numerics.linear.Vectors;

class SparseLuTest {
    private final SplittableRandom random = new SplittableRandom(7);

    /** The nodes of n by n squares, with a block inside each square as well if asked. */
    private static int[][] squares(int n, boolean interiors) {
        return IntStream.range(0, n * n)
                .mapToObj(cell -> {
                    int corner = cell / n * (n + 1) + cell % n;
                    int[] all = {corner, corner + 1, corner + n + 1, corner + n + 2, (n + 1) * (n + 1) + cell};
                    return Arrays.copyOf(all, interiors ? 5 : 4);
                })
                .toArray(int[][]::new);
    }

    private static int[] sizes(int[][] elements, IntUnaryOperator size) {
        int last = Arrays.stream(elements).flatMapToInt(Arrays::stream).max().orElseThrow();
        return IntStream.rangeClosed(0, last).map(size).toArray();
    }

    /** Sets each entry from its row and column. */
    private static SparseMatrix filled(SparseMatrix matrix, DoubleBinaryOperator entry) {
        for (int e = 0; e < matrix.pattern().elementCount(); e++) {
            int[] at = matrix.pattern().unknownsOf(e);
            Arrays.setAll(matrix.element(e), i -> entry.applyAsDouble(at[i / at.length], at[i % at.length]));
        }
        return matrix;
    }

    private SparseMatrix randomMatrix(int[][] elements, DoubleBinaryOperator weight) {
        return filled(
                new SparseMatrix(sizes(elements, block -> 1 + block % 3), elements),
                (i, j) -> weight.applyAsDouble(i, j) * random.nextDouble(-1, 1));
    }

    /** The error in recovering a known solution whose entries have the given magnitudes. */
    private static double error(SparseMatrix matrix, SparseLu lu, IntToDoubleFunction magnitude) {
        double[] x = new double[matrix.size()];
        Arrays.setAll(x, i -> magnitude.applyAsDouble(i) * Math.sin(i + 1));
        double[] r = new double[x.length];
        matrix.addProduct(1, x, r);
        assertThat(lu.factor()).isTrue();
        lu.solve(r);
        Arrays.setAll(r, i -> (r[i] - x[i]) / magnitude.applyAsDouble(i));
        return Vectors.maxNorm(r);
    }

    private static double error(SparseMatrix matrix) {
        return error(matrix, serial(matrix), i -> 1);
    }

    private static SparseLu serial(SparseMatrix matrix) {
        return new SparseLu(matrix, new Workers(1));
    }

    @Test
    void solvesASystemWorkedOutByHand() {
        // Rows (0 2 0), (1 3 1) and (0 4 5), with the middle entry shared by two elements.
        SparseMatrix matrix = new SparseMatrix(new int[] {1, 1, 1}, new int[][] {{0, 1}, {2, 1}});
        System.arraycopy(new double[] {0, 2, 1, 1}, 0, matrix.element(0), 0, 4);
        System.arraycopy(new double[] {5, 4, 1, 2}, 0, matrix.element(1), 0, 4);
        SparseLu lu = serial(matrix);
        assertThat(lu.factor()).isTrue();
        double[] r = {4, 10, 23};
        lu.solve(r);
        assertThat(r).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, false", "5, true", "24, false", "24, true"})
    void solvesRandomMatricesWithAZeroDiagonal(int n, boolean interiors) {
        assertThat(error(randomMatrix(squares(n, interiors), (i, j) -> i == j ? 0 : 1)))
                .isLessThan(1e-9);
    }

    @Test
    void takesAnyGraphAsPairs() {
        // Two parts that do not touch, one with a hub, and blocks that are coupled to nothing.
        List<int[]> pairs = new ArrayList<>();
        for (int block = 0; block < 420; block++) {
            pairs.add(new int[] {block});
            if (block > 0 && block < 400) {
                pairs.add(new int[] {block, block / 200 * 200 + (block + random.nextInt(1, 200)) % 200});
            }
            if (block > 0 && block < 200) {
                pairs.add(new int[] {0, block});
            }
        }
        assertThat(error(randomMatrix(pairs.toArray(int[][]::new), (i, j) -> 1)))
                .isLessThan(1e-9);
    }

    @Test
    void isAccurateOnBadlyScaledRowsAndColumns() {
        DoubleUnaryOperator rowScale = i -> Math.pow(10, 100 * Math.sin(3 * i));
        DoubleUnaryOperator columnScale = j -> j % 2 == 0 ? 1e6 : 1e-6;
        SparseMatrix matrix =
                randomMatrix(squares(12, true), (i, j) -> rowScale.applyAsDouble(i) * columnScale.applyAsDouble(j));
        assertThat(error(matrix, serial(matrix), j -> 1 / columnScale.applyAsDouble(j)))
                .isLessThan(1e-9);
    }

    @Test
    void factorsAgainAsTheEntriesChange() {
        SparseMatrix first = randomMatrix(squares(10, true), (i, j) -> 1);
        SparseMatrix matrix = first.blank();
        SparseLu lu = serial(matrix);
        for (double diagonal : new double[] {30, 0, 30, 0.5}) {
            filled(matrix, (i, j) -> i == j ? diagonal : random.nextDouble(-1, 1));
            assertThat(error(matrix, lu, i -> 1)).isLessThan(1e-9);
        }
        assertThat(matrix.pattern().tree(new Workers(1)))
                .isSameAs(first.pattern().tree(new Workers(1)));
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        SparseMatrix matrix = randomMatrix(squares(20, true), (i, j) -> 1);
        List<double[]> solutions = new ArrayList<>();
        for (int threads : new int[] {1, 2, 5}) {
            SparseLu lu = new SparseLu(matrix, new Workers(threads));
            double[] r = new SplittableRandom(1).doubles(matrix.size()).toArray();
            assertThat(lu.factor()).isTrue();
            lu.solve(r);
            solutions.add(r);
        }
        assertThat(solutions.get(1)).isEqualTo(solutions.get(0)).isEqualTo(solutions.get(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 40, 150})
    void refusesALaplacianWithoutBoundaryValues(int n) {
        int[][] elements = squares(n, false);
        SparseMatrix matrix =
                filled(new SparseMatrix(sizes(elements, block -> 1), elements), (i, j) -> i == j ? 0.3 : -0.1);
        SparseLu lu = serial(matrix);
        assertThat(lu.factor()).isFalse();
        assertThatThrownBy(() -> lu.solve(new double[matrix.size()])).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesARowThatIsZeroOrNotFinite(double value) {
        assertThat(serial(randomMatrix(squares(4, true), (i, j) -> i == 9 ? value : 1))
                        .factor())
                .isFalse();
    }

    @Test
    void refusesFactorsThatGrow() {
        // The transpose of Wilkinson's matrix is well conditioned, but its last row doubles at each pivot.
        int n = 60;
        SparseMatrix matrix = filled(
                new SparseMatrix(new int[] {n}, new int[][] {{0}}),
                (i, j) -> i == j || i == n - 1 ? 1 : i < j ? -1 : 0);
        assertThat(serial(matrix).factor()).isFalse();
    }

    @Test
    void fillsNoMoreThanNestedDissectionOfAGridShould() {
        // George's ordering of an n by n grid gives L about 31/4 n^2 log2(n) entries, and a band gives it n^3.
        int n = 128;
        int[][] elements = squares(n, false);
        SparseLu lu =
                serial(filled(new SparseMatrix(sizes(elements, block -> 1), elements), (i, j) -> i == j ? 4 : -1));
        assertThat(lu.factor()).isTrue();
        assertThat(lu.entries() / 2.0).isLessThan(31.0 / 4 * n * n * 7);
    }
}
