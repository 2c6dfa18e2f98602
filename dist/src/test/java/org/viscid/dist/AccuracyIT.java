package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.Case;
import org.viscid.api.problem.Field;
import org.viscid.api.solution.Frame;
import org.viscid.dist.Product.Output;
import org.viscid.engine.PublishedRow;
import org.viscid.engine.Result;
import org.viscid.testkit.Manufactured;

/** With a tolerance alone, the true error is within it, or the run says that it is not. */
class AccuracyIT {
    private static final Case HEAT = Case.empty()
            .with("problem", Map.of("domain", List.of(0, 1), "end", 0.1))
            .with("field.u.diffusion", 0.01)
            .with("output.times", List.of(0, 0.001, 0.1));

    @TempDir
    private Path folder;

    private static Result solve(Case problem, double tolerance) {
        return Product.library()
                .prepare(problem.with("accuracy.tolerance", tolerance))
                .run();
    }

    private static void assertWithin(Case problem, double tolerance) {
        Result result = solve(problem, tolerance);
        assertThat(result.failure()).isEmpty();
        assertThat(result.accuracy().orElseThrow().estimate()).isLessThanOrEqualTo(tolerance);
        for (Frame frame : result.frames()) {
            for (Field field : result.problem().fields()) {
                assertThat(frame.errors(field.name()).orElseThrow().linf())
                        .as("at t = %g", frame.time())
                        .isLessThanOrEqualTo(tolerance);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"burgers-wave", "burgers-basdevant", "fisher", "burgers-huxley", "allen-cahn", "boundary-layer"})
    void everySmoothProblemOfTheCatalogue(String id) {
        for (double tolerance : new double[] {1e-3, 1e-6, 1e-9}) {
            assertWithin(Case.empty().use("problem", id), tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6})
    void theSineHumpBeforeDuringAndAfterTheBirthOfItsLayer(double eps) {
        Case hump = Case.empty().use("problem", "burgers-sine").with("parameters.eps", eps);
        assertWithin(hump, 1e-6);
        assertWithin(hump.with("output.times", List.of(0.1, "1/pi", 0.33, 0.5)), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0.000244140625, 1e-6", "0.00390625, 2e-8", "0.0625, 2e-8"})
    void aLayerThatMovesThroughTheInterior(double eps, double tolerance) throws IOException {
        Result result = solve(
                Case.empty()
                        .use("problem", "modified-burgers-sine")
                        .with("parameters.eps", eps)
                        .with("output.times", List.of(0.25, 0.5, 1)),
                tolerance);
        Path table = Product.ROOT.resolve(
                "plugins/papers/hybrid-fd/src/test/resources/org/viscid/plugins/hybridfd/paper/reference.csv");
        assertThat(PublishedRow.read(Files.newInputStream(table)))
                .filteredOn(row -> row.quantity().table().equals("converged")
                        && row.quantity().number("eps") == eps)
                .hasSizeGreaterThan(20)
                .allSatisfy(row -> assertThat(result.at(row.quantity().t())
                                .profile("u")
                                .at(row.quantity().x()))
                        .isCloseTo(row.independent(), within(tolerance + 5e-9))); // the table has 8 digits
    }

    /** The solutions are those of the heat kernel; the 1e-300 keeps them defined at t = 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(x - 0.3)                 | (x - 0.3)*erf((x - 0.3)/sqrt(T)) + sqrt(T/pi)*exp(-(x - 0.3)^2/T)
            sign(x - 0.3)                | erf((x - 0.3)/sqrt(T))
            exp(-(x - 0.4137)^2/1e-8)    | 1e-4/sqrt(1e-8 + T)*exp(-(x - 0.4137)^2/(1e-8 + T))
            x + 1e-4*exp(-(x - 0.7)^2/1e-7) | x + 1e-4*sqrt(1e-7/(1e-7 + T))*exp(-(x - 0.7)^2/(1e-7 + T))
            """)
    void aKinkAJumpAndNarrowSpikes(String initial, String exact) {
        assertWithin(
                HEAT.with("field.u.initial", initial).with("field.u.exact", exact.replace("T", "(0.04*t + 1e-300)")),
                1e-6);
    }

    @Test
    void wavesThatAreHardlyDamped() {
        assertWithin(
                Case.empty()
                        .with("problem", Map.of("domain", List.of(0, 1), "end", 5, "periodic", true))
                        .with(
                                "field.u",
                                Map.of(
                                        "flux",
                                        "u",
                                        "diffusion",
                                        1e-4,
                                        "exact",
                                        "exp(-16e-4*pi^2*t)*sin(4*pi*(x - t))")),
                1e-6);
    }

    /** u = max(t - x, 0) solves the porous-medium equation. */
    @Test
    void aFrontWhereTheDiffusionVanishesIsNamedAndRoughlySolved() {
        Result result = solve(
                Case.empty()
                        .with("problem", Map.of("domain", List.of(0, 1), "end", 0.05))
                        .with("field.u", Map.of("diffusion", "u", "exact", "max(t - x, 0)")),
                1e-6);
        assertThat(result.failure().orElseThrow().advice()).contains("the diffusion vanishes", "weno");
        assertThat(result.at(0.05).errors("u").orElseThrow().linf())
                .isLessThan(result.accuracy().orElseThrow().estimate());
    }

    /** Closed walls keep the integral of the source, and diffusion spreads it evenly. Only the peak has an integral. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000*(x - 0.5) + 0.09*exp(-((x - 0.37)/1e-3)^2) | exp(-t) | 0.09e-3
            x*ln(x) + 0.25 + exp(-((x - 0.1)/5e-4)^2)       | exp(-t) | 5e-4
            1 | (t*ln(t) - 0.4227843351)*exp(-t) + exp(-((t - 7)/0.05)^2) | 0.05
            """)
    void anOffsetOrAnUndefinedPointHidesNoFeatureOfASource(String inSpace, String inTime, double width) {
        Case pulse = HEAT.without("output")
                .with("problem.end", 40)
                .with("field.u", Map.of("diffusion", 1, "initial", 0, "source", "(" + inSpace + ")*(" + inTime + ")"))
                .with("field.u.boundary.all.slope", 0);
        assertThat(solve(pulse, 1e-6).at(40).profile("u").at(0.9)).isCloseTo(width * Math.sqrt(Math.PI), within(1e-6));
    }

    /** The values at the end are integrals of 1/source, or of the source. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 100*(u > 1)*(u < 1.1)   | 3     | 3.099009900990099
            (t > 40000)*(t < 40001)     | 86400 | 1
            0.5/sqrt(t)                 | 1     | 1
            exp(u)                      | 0.999 | 6.907755278982137
            """)
    void aWindowAShortPulseASingularStartAndANearBlowUp(String source, double end, double expected) {
        Case heated = HEAT.without("output")
                .with("problem.end", end)
                .with("field.u", Map.of("diffusion", 1, "initial", 0, "source", source))
                .with("field.u.boundary.all.slope", 0);
        for (double tolerance : new double[] {1e-4, 1e-6}) {
            Result result = solve(heated, tolerance);
            assertThat(result.failure()).isEmpty();
            assertThat(result.at(end).profile("u").at(0.5)).isCloseTo(expected, within(tolerance));
        }
    }

    /** Far ahead of Fisher's wave, an undershoot of a coarse run grows until it blows up. */
    @Test
    void aFalseBlowUpIsTriedAgain() {
        assertWithin(
                Case.empty()
                        .with("problem", Map.of("domain", List.of(0, 100), "end", 30))
                        .with(
                                "field.u",
                                Map.of(
                                        "diffusion",
                                        1,
                                        "source",
                                        "u*(1 - u)",
                                        "exact",
                                        "(1 + exp((x - 10)/sqrt(6) - 5*t/6))^-2")),
                1e-3);
    }

    /** The seed is far below the tolerance, and u - 1/2 = 1/(2 sqrt(1 + exp(-200 t)/(4 seed^2))) all the same. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUnstableStateIsLeft(boolean plane) {
        Case seeded = Case.empty()
                .with(
                        "problem",
                        Map.of("domain", plane ? List.of(List.of(0, 1), List.of(0, 1)) : List.of(0, 1), "end", 1))
                .with("field.u", Map.of("diffusion", 1, "initial", "0.5 + 1e-9", "source", "400*u*(1 - u)*(u - 0.5)"))
                .with("field.u.boundary.all.normal", 0);
        Result result = solve(seeded, 1e-6);
        assertThat(result.failure()).isEmpty();
        assertThat(result.at(1).profile("u").at(0.3, plane ? 0.6 : 0)).isCloseTo(1, within(1e-6));
    }

    @Test
    void aSolutionThatDecaysToAConstant() {
        assertWithin(
                HEAT.with("field.u.exact", "1 + exp(-0.01*pi^2*t)*cos(pi*x)")
                        .with("field.u.boundary.all.slope", 0)
                        .with("problem.end", 1e4)
                        .with("output.times", List.of(10, 1e4)),
                1e-6);
    }

    @Test
    void aSourceThatIsNarrowInSpaceAndTimeIsNotMissed() {
        Case pulse = HEAT.without("output")
                .with("problem.end", 200)
                .with(
                        "field.u",
                        Map.of(
                                "diffusion",
                                1,
                                "initial",
                                0,
                                "source",
                                "1e3/pi*exp(-((x - 0.37)/1e-3)^2 - ((t - 123.4)/0.2)^2)/0.2"))
                .with("field.u.boundary.all.slope", 0);
        // The source's integral is 1, and closed walls keep it.
        assertThat(solve(pulse, 1e-6).at(200).profile("u").at(0.9)).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Manufactured.Ends.class)
    void coupledFieldsWithEveryKindOfCondition(Manufactured.Ends ends) {
        assertWithin(Manufactured.coupled(ends), 1e-7);
    }

    @Test
    void aPulseInThePlane() {
        Case pulse = Case.empty()
                .with("problem", Map.of("domain", List.of(List.of(0, 1), List.of(0, 1)), "end", 100))
                .with(
                        "field.u",
                        Map.of("diffusion", 1, "initial", 0, "source", "exp(-((t - 61.7)/0.02)^2)/(0.02*sqrt(pi))"))
                .with("field.u.boundary.all.normal", 0);
        assertThat(solve(pulse, 1e-4).at(100).profile("u").at(0.3, 0.6)).isCloseTo(1, within(1e-4));
    }

    /** Meshes that this much work pays for have no node in the spot, and would agree that the solution is zero. */
    @Test
    void aSpotInThePlaneIsNotTakenForNothing() {
        Case spot = Case.empty()
                .with("problem", Map.of("domain", List.of(List.of(0, 1), List.of(0, 1)), "end", 0.01))
                .with("field.u", Map.of("diffusion", 0.01, "initial", "exp(-((x - 0.37)^2 + (y - 0.61)^2)/1e-5)"))
                .with("field.u.boundary.all.value", 0)
                .with("accuracy.max_work", 2e5);
        assertThat(solve(spot, 1e-3).failure().orElseThrow().reason()).contains("the work limit");
    }

    @Test
    void aFrontInThePlane() {
        String step = "0.25/(1 + exp(100*(4*y - 4*x - t)/32))";
        assertWithin(
                Case.empty()
                        .with("problem", Map.of("domain", List.of(List.of(0, 1), List.of(0, 1)), "end", 1))
                        .with(
                                "field.u",
                                Map.of("velocity", List.of("u", "v"), "diffusion", 0.01, "exact", "0.75 - " + step))
                        .with(
                                "field.v",
                                Map.of("velocity", List.of("u", "v"), "diffusion", 0.01, "exact", "0.75 + " + step)),
                1e-5);
    }

    @Test
    void aCaseWithNoMethodReportsItsChoiceAndEstimate() throws IOException {
        Output output = Product.viscid(
                "run", Files.writeString(folder.resolve("case.toml"), "problem.use = 'fisher'"), "--out", folder);
        assertThat(output.status()).isZero();
        assertThat(output.out()).contains("tolerance = 1e-6", "spectral-element", "bdf");
        assertThat(Product.summary(folder)
                        .getAsJsonObject("accuracy")
                        .get("estimate")
                        .getAsDouble())
                .isBetween(1e-12, 1e-6);
        assertThat(Product.viscid(
                                "check",
                                folder.resolve("case.toml"),
                                "--set",
                                "accuracy.tolerance=1e-3",
                                "--set",
                                "space.use=ldg")
                        .err())
                .contains("remove either it or [space]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            buckley-leverett | accuracy.tolerance=1e-3  | set accuracy.where = "points"
            fisher           | accuracy.tolerance=1e-16 | rounding error
            burgers-wave     | accuracy.max_work=1000   | the work limit
            """)
    void whatCannotBeReachedIsSaidAndTheBestIsKept(String problem, String setting, String reason) throws IOException {
        Output output = Product.viscid(
                "run",
                Files.writeString(folder.resolve("case.toml"), "problem.use = '" + problem + "'"),
                "--set",
                setting,
                "--out",
                folder);
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains("cannot be met", reason, "estimated error of");
        assertThat(Product.summary(folder)
                        .getAsJsonArray("errors")
                        .get(0)
                        .getAsJsonObject()
                        .get("l2")
                        .getAsDouble())
                .isLessThan(0.02);
    }

    @Test
    void outputsBeforeAShockStillMeetTheTolerance() {
        Result result = solve(
                Case.empty()
                        .with("problem", Map.of("domain", List.of(0, 1), "end", 0.5, "periodic", true))
                        .with("field.u", Map.of("flux", "u^2/2", "initial", "sin(2*pi*x)"))
                        .with("output.times", List.of(0.1, 0.5)),
                1e-6);
        String reason = result.failure().orElseThrow().reason();
        // The shock forms at t = 1/(2 pi), and stays at x = 1/2.
        assertThat(reason).contains("at t = 0.5000", "near x = 0.5000");
        // Along the characteristic from 0.3
        double u = Math.sin(0.6 * Math.PI);
        assertThat(result.at(0.1).profile("u").at(0.3 + 0.1 * u)).isCloseTo(u, within(1e-6));
    }
}
