package org.viscid.plugins.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.solver.NonlinearSolver;
import org.viscid.api.solver.Outcome;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.Operator;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.solver.ImplicitStage;
import org.viscid.numerics.space.BandedSystem;
import org.viscid.testkit.Harness;

class NewtonTest {
    /** With shift 0, a stage of y' = -f(y) is the equation f(y) = 0. */
    private static final class Scalar extends BandedSystem {
        private final DoubleUnaryOperator f;
        private final DoubleUnaryOperator derivative;
        private int jacobians;

        Scalar(DoubleUnaryOperator f, DoubleUnaryOperator derivative) {
            super(1, 0, false);
            this.f = f;
            this.derivative = derivative;
        }

        @Override
        public double[] initialState() {
            return new double[1];
        }

        @Override
        public void rhs(double t, double[] y, double[] out) {
            out[0] = -f.applyAsDouble(y[0]);
        }

        @Override
        protected void assemble(Operator operator, double t, double[] y, BandMatrix matrix) {
            jacobians++;
            matrix.add(0, 0, -derivative.applyAsDouble(y[0]));
        }

        @Override
        public Snapshot snapshot(double t, double[] y) {
            return field -> (x, unused) -> y[0];
        }

        Outcome solve(StageSolver solver, double[] y) {
            return solver.solve(new ImplicitStage(this).set(0, 0, new double[1], null), y);
        }
    }

    private static StageSolver newton(Scalar system, Map<String, ?> options) {
        return new Newton().create(system, Harness.options(new Newton(), options));
    }

    @Test
    void aFixedCountGivesHeronsIterates() {
        Scalar system = new Scalar(y -> y * y - 2, y -> 2 * y);
        for (NonlinearSolver solver : List.of(new Newton(), new Quasilinearization())) {
            double[] y = {1};
            assertThat(system.solve(solver.create(system, Harness.options(solver, Map.of("iterations", 3))), y))
                    .isEqualTo(Outcome.SOLVED);
            assertThat(y[0]).isCloseTo(577.0 / 408, within(1e-15));
        }
        double[] y = {1};
        system.solve(newton(system, Map.of("iterations", 2, "reuse", true)), y);
        assertThat(y[0]).as("the chord method").isEqualTo(1.375);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1, 1e30})
    void theToleranceIsRelative(double scale) {
        Scalar system = new Scalar(y -> y * y - 2 * scale * scale, y -> 2 * y);
        double[] y = {scale};
        assertThat(system.solve(newton(system, Map.of()), y)).isEqualTo(Outcome.SOLVED);
        assertThat(y[0] / scale).isCloseTo(Math.sqrt(2), within(1e-12));
    }

    @Test
    void dampingRescuesAGuessFromWhichFullStepsDivergeOrLeaveTheDomain() {
        for (Scalar system : List.of(
                new Scalar(y -> Math.atan(y - 1), y -> 1 / (1 + (y - 1) * (y - 1))),
                new Scalar(Math::log, y -> 1 / y))) {
            double[] y = {20};
            assertThat(system.solve(newton(system, Map.of()), y)).isEqualTo(Outcome.SOLVED);
            assertThat(y[0]).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void reuseSavesJacobiansAndKeepsTheAccuracy() {
        double[] target = {2};
        Scalar system = new Scalar(y -> y * y - target[0], y -> 2 * y);
        StageSolver solver = newton(system, Map.of("reuse", true));
        double[] y = {1.4};
        for (int stage = 0; stage < 20; stage++) {
            target[0] += 0.01;
            assertThat(system.solve(solver, y)).isEqualTo(Outcome.SOLVED);
            assertThat(y[0]).isCloseTo(Math.sqrt(target[0]), within(1e-10));
        }
        assertThat(system.jacobians).isEqualTo(1);
    }

    @Test
    void failureIsAResult() {
        Scalar rootless = new Scalar(y -> y * y + 1, y -> 2 * y);
        assertThat(rootless.solve(newton(rootless, Map.of()), new double[] {0.7}))
                .isEqualTo(Outcome.NOT_CONVERGED);
        assertThat(rootless.solve(newton(rootless, Map.of()), new double[] {0})).isEqualTo(Outcome.SINGULAR);
        Scalar undefined = new Scalar(Math::sqrt, y -> 1);
        assertThat(undefined.solve(newton(undefined, Map.of()), new double[] {-1}))
                .isEqualTo(Outcome.NOT_FINITE);
    }

    /** For y' = -k y the stage gives s z/(s + k). The accuracy is so loose that one update ends each iteration. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e12})
    void aCorrectedUpdateIsExactForSlowAndForStiffModes(double k) {
        Scalar system = new Scalar(y -> k * y, y -> k);
        StageSolver solver = newton(system, Map.of("correct_shift", true));
        ImplicitStage stage = new ImplicitStage(system, Optional.of(update -> 0));
        for (double shift : new double[] {1, 1.2}) {
            double[] y = {5};
            assertThat(solver.solve(stage.set(0, shift, new double[] {2}, null), y))
                    .isEqualTo(Outcome.SOLVED);
            assertThat(y[0]).isCloseTo(2 * shift / (shift + k), within(1e-11));
        }
    }
}
