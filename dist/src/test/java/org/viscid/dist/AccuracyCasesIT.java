package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.dist.Product.Output;

/** Ordinary problems that are hard to solve to a tolerance. Each case file says where its values come from. */
class AccuracyCasesIT {
    @TempDir
    private Path folder;

    private Output run(String name, String... flags) {
        return Product.viscid(Stream.concat(
                        Stream.of("run", Product.CASES.resolve("accuracy/" + name + ".toml"), "--out", folder),
                        Stream.of(flags))
                .toArray());
    }

    private void assertValues(String name, double tolerance, String values) throws IOException {
        Output output = run(name);
        assertThat(output.status()).as(output.err()).isZero();
        double[] expected =
                Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertThat(Product.values(folder).stream()
                        .limit(expected.length)
                        .mapToDouble(Product.Value::value)
                        .toArray())
                .containsExactly(expected, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adsorption-column | 1e-5 | 0.01563995807 0.01548353816 0.044510485725 0.044510485725
            layered-wall      | 1e-6 | 0.99626832 0.2490744
            moving-thin-front | 1e-3 | 0.5 1.147707 -0.231398
            square-wave       | 1e-6 | 1 2 1
            tracer-pulse      | 1e-3 | 0.494024 1 0.503873
            """)
    void aCaseGivesItsValues(String name, double tolerance, String values) throws IOException {
        assertValues(name, tolerance, values);
    }

    @Test
    @Tag("long")
    void aShockTube() throws IOException {
        assertValues("shock-tube", 1e-3, "0.7577098 0.4892681 0.5956929 0.25");
        assertThat(Product.values(folder).get(6).value()).isCloseTo(0.3675916, within(1e-3));
    }

    @Test
    void theDefaultToleranceYieldsForALargeField() throws IOException {
        assertValues("pressure-in-pascals", 0.02, "11901014.45985 17706432.87673");
        assertThat(run("pressure-in-pascals").err()).contains("below its rounding error", "1e-09 of its size");
    }

    @Test
    @Tag("long")
    void aGivenToleranceDoesNot() {
        Output output = run("pressure-in-pascals", "--set=accuracy.tolerance=1e-9");
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains("rounding error");
    }

    @Test
    @Tag("long")
    void aJumpThatPersistsIsReportedWithItsPlace() {
        Output output = run("square-wave", "--set=accuracy.where=everywhere");
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains("set accuracy.where = \"points\"").containsPattern("jump near x = 1.[05]00");
    }

    @Test
    @Tag("long")
    void aPointOnAJumpIsNotGivenTheMeanOfItsSides() {
        Output output = run("square-wave", "--set=output.points=[1.5]", "--set=accuracy.tolerance=1e-2");
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains("lies on a jump");
    }

    /** In the steady state the flux is the same in all layers, so u falls in proportion to width over diffusion. */
    @Test
    void fiveLayersAtATightTolerance() throws IOException {
        Output output = run(
                "layered-wall",
                "--set=problem.end=1e4",
                "--set=accuracy.tolerance=1e-9",
                "--set=output.points=[0.31]",
                "--set=field.u.diffusion=if(x < 0.13, 1, if(x < 0.31, 0.01, if(x < 0.57, 0.3, if(x < 0.77, "
                        + "0.002, 1))))");
        assertThat(output.status()).as(output.err()).isZero();
        double before = 0.13 + 0.18 / 0.01;
        assertThat(Product.values(folder).get(0).value())
                .isCloseTo(1 - before / (before + 0.26 / 0.3 + 0.2 / 0.002 + 0.23), within(1e-9));
    }
}
