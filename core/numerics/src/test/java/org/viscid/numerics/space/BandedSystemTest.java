package org.viscid.numerics.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.Operator;
import org.viscid.api.space.Snapshot;

class BandedSystemTest {
    /** F_i = y_(i-2) y_(i+1) - y_i^2, with zeros beyond the ends unless periodic. */
    private static final class Ring extends BandedSystem {
        private final boolean periodic;

        Ring(int size, boolean periodic) {
            super(size, 2, periodic);
            this.periodic = periodic;
        }

        double at(double[] y, int i) {
            return periodic ? y[Math.floorMod(i, size())] : i >= 0 && i < size() ? y[i] : 0;
        }

        @Override
        public double[] initialState() {
            return new SplittableRandom(3).doubles(size(), -1, 1).toArray();
        }

        @Override
        public void rhs(double t, double[] y, double[] f) {
            Arrays.setAll(f, i -> at(y, i - 2) * at(y, i + 1) - y[i] * y[i]);
        }

        @Override
        public Snapshot snapshot(double t, double[] y) {
            return field -> (x, unused) -> y[0];
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theColouredJacobianIsRightAtEverySize(boolean periodic) {
        for (int size = 1; size <= 17; size++) {
            Ring system = new Ring(size, periodic);
            double[] y = system.initialState();
            double[] v = new SplittableRandom(4).doubles(size, -1, 1).toArray();
            double[] expected = new double[size];
            Arrays.setAll(
                    expected,
                    i -> system.at(v, i - 2) * system.at(y, i + 1)
                            + system.at(y, i - 2) * system.at(v, i + 1)
                            - 2 * y[i] * v[i]);
            Linearization jacobian = system.linearization(Operator.JACOBIAN);
            jacobian.update(0, y);
            double[] product = new double[size];
            jacobian.addProduct(1, v, product);
            assertThat(product).as("size %d", size).containsExactly(expected, within(1e-6));
        }
    }
}
