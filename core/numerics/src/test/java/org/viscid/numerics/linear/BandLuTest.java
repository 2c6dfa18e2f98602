package org.viscid.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against EJML's dense algebra. */
class BandLuTest {
    private final SplittableRandom random = new SplittableRandom(7);

    static Stream<Arguments> shapes() {
        return Stream.of(1, 2, 3, 4, 5, 6, 7, 40, 41)
                .flatMap(size -> Stream.of(0, 1, 2, 5)
                        .flatMap(
                                width -> Stream.of(Arguments.of(size, width, false), Arguments.of(size, width, true))));
    }

    private BandMatrix randomMatrix(int size, int width, boolean cyclic) {
        BandMatrix matrix = new BandMatrix(size, width, cyclic);
        for (int offset = -width; offset <= width; offset++) {
            Arrays.setAll(matrix.diagonal(offset), i -> random.nextDouble(-1, 1));
        }
        return matrix;
    }

    private static SimpleMatrix dense(BandMatrix band) {
        int n = band.size();
        SimpleMatrix dense = new SimpleMatrix(n, n);
        for (int offset = -band.halfBandwidth(); offset <= band.halfBandwidth(); offset++) {
            for (int i = 0; i < n; i++) {
                int j = band.isCyclic() ? Math.floorMod(i + offset, n) : i + offset;
                if (j >= 0 && j < n) {
                    dense.set(i, j, dense.get(i, j) + band.diagonal(offset)[i]);
                }
            }
        }
        return dense;
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void productsAndSolvesAreBackwardStable(int size, int width, boolean cyclic) {
        BandMatrix mass = BandMass.identity(size).matrix();
        BandLu lu = new BandLu(new BandMatrix(size, width, cyclic));
        // A large shift needs no pivoting; with none, the same solver has to switch to it.
        for (double shift : new double[] {20, 0, 0, 0, 0.5, 20}) {
            BandMatrix a = randomMatrix(size, width, cyclic);
            double[] b = random.doubles(size, -1, 1).toArray();
            double[] product = new double[size];
            a.addProduct(2, b, product);
            assertThat(new SimpleMatrix(product)
                            .minus(dense(a).mult(new SimpleMatrix(b)).scale(2))
                            .elementMaxAbs())
                    .isLessThan(1e-14);

            double[] x = b.clone();
            assertThat(lu.factor(shift, mass, a)).isTrue();
            lu.solve(x);
            SimpleMatrix matrix = SimpleMatrix.identity(size).scale(shift).minus(dense(a));
            double residual =
                    matrix.mult(new SimpleMatrix(x)).minus(new SimpleMatrix(b)).elementMaxAbs();
            assertThat(residual).isLessThan(1e-14 * (1 + shift) * new SimpleMatrix(x).elementMaxAbs());
        }
    }

    @Test
    void aZeroDiagonalIsPivotedAway() {
        BandMatrix a = new BandMatrix(4, 1, false);
        Arrays.fill(a.diagonal(-1), -1);
        Arrays.fill(a.diagonal(1), -1);
        BandLu lu = new BandLu(a);
        double[] x = {2, 4, 6, 3};
        assertThat(lu.factor(0, BandMass.identity(4).matrix(), a)).isTrue();
        lu.solve(x);
        assertThat(x).containsExactly(1, 2, 3, 4);
    }

    @Test
    void badlyScaledRowsLoseNothing() {
        BandMatrix a = new BandMatrix(2, 1, false);
        a.add(0, 0, 10);
        a.add(0, 1, 1e20);
        a.add(1, 0, 1);
        a.add(1, 1, 1);
        BandLu lu = new BandLu(a);
        double[] x = {1e20, 2};
        assertThat(lu.factor(a)).isTrue();
        lu.solve(x);
        assertThat(x).containsExactly(new double[] {1, 1}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void aSingularOrNonFiniteRowIsReported(double entry) {
        for (int row = 0; row < 6; row++) {
            BandMatrix a = new BandMatrix(6, 1, false);
            Arrays.fill(a.diagonal(0), 1);
            a.diagonal(0)[row] = entry;
            assertThat(new BandLu(a).factor(0, BandMass.identity(6).matrix(), a))
                    .as("row %d", row)
                    .isFalse();
        }
    }

    /** The second difference of a parabola is constant. The minors of this matrix leave the range of a double. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-150, 1e-9, 3, 1e9, 1e150, 1e300})
    void aLongTridiagonalSystemOfAnyScale(double scale) {
        int n = 999;
        BandMatrix a = new BandMatrix(n, 1, false);
        Arrays.fill(a.diagonal(-1), scale);
        Arrays.fill(a.diagonal(0), -2 * scale);
        Arrays.fill(a.diagonal(1), scale);
        BandLu lu = new BandLu(a);
        double[] x = new double[n];
        Arrays.fill(x, 2e-6 * scale);
        assertThat(lu.factor(0, BandMass.identity(n).matrix(), a)).isTrue();
        lu.solve(x);
        assertThat(x)
                .containsExactly(
                        IntStream.rangeClosed(1, n)
                                .mapToDouble(i -> 1e-6 * i * (n + 1 - i))
                                .toArray(),
                        within(1e-11));
    }
}
