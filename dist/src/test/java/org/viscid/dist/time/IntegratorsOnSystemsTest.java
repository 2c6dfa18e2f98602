package org.viscid.dist.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.viscid.dist.time.KnownSystem.of;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.InputException;
import org.viscid.api.SolveFailure;
import org.viscid.api.time.StabilityFunction;
import org.viscid.api.time.Stepper;
import org.viscid.api.time.TimeIntegrator;
import org.viscid.api.time.TimeLevel;
import org.viscid.plugins.bdf.Bdf;
import org.viscid.plugins.esdirk.Esdirk;
import org.viscid.plugins.rodas.Rodas;
import org.viscid.plugins.ssprk3.SspRk3;
import org.viscid.testkit.Harness;
import org.viscid.testkit.Measure;

/** What every adaptive integrator promises, on small systems with known solutions. */
class IntegratorsOnSystemsTest {
    /** A prime, so that the outputs fall all over the steps. */
    private static final int DENSE = 997;

    static Stream<TimeIntegrator> implicit() {
        return Stream.of(new Bdf(), new Rodas(), new Esdirk());
    }

    static Stream<TimeIntegrator> all() {
        return Stream.concat(implicit(), Stream.of(new SspRk3()));
    }

    static Stream<Arguments> withEachMass() {
        return Stream.concat(
                all().map(one -> Arguments.of(one, false)), implicit().map(one -> Arguments.of(one, true)));
    }

    @ParameterizedTest
    @MethodSource("withEachMass")
    void stepsAndDenseOutputHaveTheDeclaredOrder(TimeIntegrator integrator, boolean singular) {
        int declared =
                integrator.info().order(Harness.options(integrator, Map.of())).orElseThrow();
        for (int outputs : new int[] {4, DENSE}) {
            double order = Measure.order(
                    32, n -> KnownSystem.smooth(singular).error(integrator, Map.of("dt", 1.0 / n), outputs));
            assertThat(order).as("at %d outputs", outputs).isCloseTo(declared, within(0.3));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void bdfHasTheOrderItIsCappedAtEvenIfTheLastStepIsShort(int order) {
        IntToDoubleFunction error =
                n -> KnownSystem.smooth(true).error(new Bdf(), Map.of("dt", 1 / (n + 0.3), "order", order), DENSE);
        assertThat(Measure.order(64, error)).isCloseTo(order, within(0.15));
    }

    @Test
    void bdfReachesOrderSix() {
        assertThat(Measure.order(
                        24, n -> KnownSystem.smooth(true).error(new Bdf(), Map.of("dt", 1.0 / n, "order", 6), DENSE)))
                .isCloseTo(6, within(0.3));
    }

    /** A first-order step of 0.01 would err by about 1e-4, and be rejected. */
    @Test
    void bdfGoesOnAtFullOrderFromARecalledPastAndHandsItOn() {
        KnownSystem system = KnownSystem.scalar(1, (t, y) -> -y, (t, y) -> -1, t -> Math.exp(-t));
        Stepper stepper = system.stepper(new Bdf(), Map.of("tolerance", 1e-11, "first_dt", 0.01));
        stepper.recall(IntStream.range(-6, 0)
                .mapToObj(k -> new TimeLevel(0.01 * k, of(Math.exp(-0.01 * k))))
                .toList());
        stepper.step(1);
        assertThat(stepper.time()).isEqualTo(0.01);
        assertThat(stepper.state()[0]).isCloseTo(Math.exp(-0.01), within(1e-12));
        assertThat(stepper.past())
                .hasSize(6)
                .allSatisfy(level -> assertThat(level.state()[0]).isCloseTo(Math.exp(-level.time()), within(1e-14)));
    }

    @Test
    void bdfTakesARunShorterThanItsStart() {
        assertThat(KnownSystem.smooth(true).error(new Bdf(), Map.of("dt", 0.4), DENSE))
                .isLessThan(1e-3);
    }

    /** Errors of one tolerance a step add up over the steps, of which bdf takes the most. */
    @ParameterizedTest
    @MethodSource("withEachMass")
    void theErrorFollowsTheTolerance(TimeIntegrator integrator, boolean singular) {
        for (int digits = 3; digits <= 11; digits++) {
            double tolerance = Math.pow(10, -digits);
            double error =
                    KnownSystem.smooth(singular).error(integrator, Map.of("tolerance", tolerance, "max_dt", 1), DENSE);
            assertThat(error / tolerance)
                    .as("at %g", tolerance)
                    .isBetween(0.01, integrator instanceof Bdf ? 100.0 : 10.0);
        }
    }

    @ParameterizedTest
    @MethodSource("implicit")
    void denseOutputIsControlledWhereEveryStepEndsExactly(TimeIntegrator integrator) {
        for (double m : of(0, 1e-9)) {
            KnownSystem system = KnownSystem.scalar(
                    m, (t, y) -> Math.sin(60 * t) - y + m * 60 * Math.cos(60 * t), (t, y) -> -1, t -> Math.sin(60 * t));
            assertThat(system.error(integrator, Map.of("tolerance", 1e-8), DENSE))
                    .isLessThan(5e-8);
        }
    }

    /** (a + b)' = b with b = g: at the jump of g the sum is continuous, and neither unknown is. */
    @ParameterizedTest
    @MethodSource("implicit")
    void algebraicUnknownsJumpWithTheirData(TimeIntegrator integrator) {
        for (double on : of(0, 0.3, 0.5, Math.nextDown(1.0))) {
            DoubleUnaryOperator g = t -> t > on ? 1 + t : 0;
            KnownSystem system = new KnownSystem(
                    of(1, 1, 0, 0),
                    (t, y) -> of(y[1], g.applyAsDouble(t) - y[1]),
                    (t, y) -> of(0, 1, 0, -1),
                    t -> of(t > on ? (t - on) * (1 + (t + on) / 2) - 1 - t : 0, g.applyAsDouble(t)));
            assertThat(system.error(integrator, Map.of("tolerance", 1e-10), 1000))
                    .as("at %g", on)
                    .isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @MethodSource("implicit")
    void aTransientMayBeFasterThanTheClockCanTell(TimeIntegrator integrator) {
        KnownSystem system =
                KnownSystem.scalar(1e-15, (t, y) -> (t > 0.5 ? 1 : 0) - y, (t, y) -> -1, t -> t > 0.5 ? 1 : 0);
        assertThat(system.error(integrator, Map.of("tolerance", 1e-10), DENSE)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aLatePulseIsNotSteppedOver(TimeIntegrator integrator) {
        KnownSystem system = KnownSystem.scalar(
                1,
                (t, y) -> t > 0.71 && t < 0.725 ? 100 : 0,
                (t, y) -> 0,
                t -> Math.max(0, Math.min(1.5, 100 * (t - 0.71))));
        assertThat(system.error(integrator, Map.of(), DENSE)).isLessThan(2e-5);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aStepThatMeetsNaNIsShortened(TimeIntegrator integrator) {
        KnownSystem system = KnownSystem.scalar(
                1, (t, y) -> -30 * y * Math.sqrt(y), (t, y) -> -45 * Math.sqrt(y), t -> Math.pow(1 + 15 * t, -2));
        assertThat(system.error(integrator, Map.of("first_dt", 1, "max_dt", 1), 10))
                .isLessThan(2e-5);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aBlowUpOrAPoleEndsTheRunAtItsTime(TimeIntegrator integrator) {
        KnownSystem blowUp = KnownSystem.scalar(1, (t, y) -> y * y, (t, y) -> 2 * y, t -> 2.5 / (1 - 2.5 * t));
        KnownSystem pole = KnownSystem.scalar(1, (t, y) -> 1 / (t - 0.4), (t, y) -> 0, t -> Math.log(0.4 - t));
        for (KnownSystem system : List.of(blowUp, pole)) {
            assertThatThrownBy(() -> system.error(integrator, Map.of(), 1))
                    .isInstanceOf(SolveFailure.class)
                    .hasMessageMatching("the step fell to .* at t = 0\\.(399|400).*");
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void theLimitsAreKept(TimeIntegrator integrator) {
        KnownSystem system = KnownSystem.smooth(false);
        Stepper stepper = system.stepper(integrator, Map.of("first_dt", 1e-5));
        stepper.step(1);
        assertThat(stepper.time()).isEqualTo(1e-5);
        assertThatThrownBy(() -> system.error(integrator, Map.of("max_dt", 1e-3, "max_steps", 500), 1))
                .isInstanceOfSatisfying(
                        SolveFailure.class,
                        failure -> assertThat(failure.advice()).contains("max_dt"))
                .hasMessageContaining("500 steps reached only t = 0.");
        assertThatThrownBy(() -> system.stepper(integrator, Map.of("dt", 0.1, "max_dt", 1)))
                .isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @MethodSource("all")
    void theStabilityFunctionIsThatOfAStep(TimeIntegrator integrator) {
        KnownSystem spiral = new KnownSystem(
                of(1, 0, 0, 1),
                (t, y) -> of(-y[0] - 2 * y[1], 2 * y[0] - y[1]),
                (t, y) -> of(-1, -2, 2, -1),
                t -> of(1, 0));
        Stepper stepper =
                spiral.stepper(integrator, integrator instanceof Bdf ? Map.of("dt", 1, "order", 1) : Map.of("dt", 1));
        stepper.step(1);
        assertThat(stepper.stability().orElseThrow().modulus(-1, 2))
                .isCloseTo(Math.hypot(stepper.state()[0], stepper.state()[1]), within(1e-12));
    }

    @Test
    void theImplicitOneStepMethodsAreLStable() {
        for (TimeIntegrator integrator : List.of(new Rodas(), new Esdirk())) {
            StabilityFunction r = KnownSystem.smooth(false)
                    .stepper(integrator, Map.of())
                    .stability()
                    .orElseThrow();
            assertThat(r.modulus(-1e9, 0)).isLessThan(1e-6);
            for (double im = 0.01; im < 1e4; im *= 1.1) {
                assertThat(r.modulus(0, im)).isLessThanOrEqualTo(1 + 1e-12);
            }
        }
    }
}
