package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.Case;
import org.viscid.app.result.CheckpointFile;
import org.viscid.app.result.ResultFolder;
import org.viscid.dist.Product.Output;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.internal.run.PreparedCase;

/** Whatever stops a run, the folder holds a whole result or none, and the run can go on. */
class InterruptionIT {
    /** About a second of work, in many steps. */
    private static final List<String> LONG = List.of("--set=mesh.cells=2048", "--set=time.dt=0.0002");

    @TempDir
    private Path folder;

    private Object[] run(List<String> flags, String... more) {
        return Stream.of(List.of("run", Product.EXAMPLE, "--out", folder), flags, List.of(more))
                .flatMap(List::stream)
                .toArray();
    }

    private Process startUntilCheckpoint() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Product.command(Product.HOME, List.of(), run(LONG, "--checkpoint=0")))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && !Files.exists(folder.resolve(CheckpointFile.NAME))) {
            Thread.sleep(10);
        }
        return process;
    }

    private List<String> files() throws IOException {
        return Product.sources(folder).stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKilledRunKeepsTheEarlierResultAndGoesOnToTheSameNumbers(boolean forcibly) throws Exception {
        assertThat(Product.viscid(run(LONG)).status()).isZero();
        List<Product.Value> whole = Product.values(folder);
        List<String> files = files();
        JsonObject summary = Product.summary(folder);

        Process process = startUntilCheckpoint();
        Output rival = Product.viscid(run(List.of()));
        if (forcibly) {
            process.destroyForcibly();
        } else {
            process.destroy();
        }
        assertThat(process.waitFor()).isNotZero();
        assertThat(rival.status()).isEqualTo(2);
        assertThat(rival.err()).contains("another Viscid is writing");
        assertThat(Product.summary(folder)).isEqualTo(summary);

        assertThat(Product.viscid(run(LONG, "--resume", "--set=parameters.eps=0.02"))
                        .err())
                .contains("has changed");
        Path checkpoint = folder.resolve(CheckpointFile.NAME);
        byte[] bytes = Files.readAllBytes(checkpoint);
        bytes[bytes.length / 2] ^= 1;
        Files.write(checkpoint, bytes);
        assertThat(Product.viscid(run(LONG, "--resume")).err()).contains("it is damaged");
        bytes[bytes.length / 2] ^= 1;
        Files.write(checkpoint, bytes);

        // A run that writes no checkpoint leaves this one alone.
        assertThat(Product.viscid(run(List.of("--repeat=2"))).status()).isZero();
        assertThat(checkpoint).hasBinaryContent(bytes);

        Output resumed = Product.viscid(run(LONG, "--resume"));
        assertThat(resumed.err()).isEmpty();
        assertThat(Product.values(folder)).isEqualTo(whole);
        assertThat(files()).isEqualTo(files);
    }

    static Stream<Map<String, Object>> integrators() {
        return Stream.of(
                Map.of("use", "crank-nicolson", "dt", 0.03),
                Map.of("use", "theta", "coefficients", "extrapolated", "dt", 0.03),
                Map.of("use", "bdf"),
                Map.of("use", "bdf", "dt", 0.03),
                Map.of("use", "rodas"),
                Map.of("use", "esdirk"),
                Map.of("use", "ssp-rk3"));
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void everyIntegratorGoesOnBitForBit(Map<String, Object> time) {
        Case given = Case.empty()
                .use("problem", "burgers-sine")
                .with("parameters.eps", 0.1)
                .with("mesh", Map.of("use", "uniform", "cells", 16))
                .use("space", time.containsKey("coefficients") ? "hybrid-fd" : "central-fd")
                .with("time", time)
                .with("output.times", List.of(0.1, 0.5, 1));
        PreparedCase prepared = (PreparedCase) Product.library().prepare(given);
        Result whole = prepared.run();
        for (double stop : new double[] {1e-9, 0.2, 0.6}) {
            assertThatThrownBy(() -> prepared.run(fraction -> cutOff(fraction, stop), checkpoints(false)))
                    .hasMessage("cut off");
            int[] steps = {0};
            Result resumed = prepared.run(fraction -> steps[0]++, checkpoints(true));
            assertThat(values(resumed)).isEqualTo(values(whole));
            assertThat(resumed.work().get("steps")).isEqualTo(whole.work().get("steps"));
            assertThat(stop < 0.1 || steps[0] < whole.work().get("steps")).isTrue();
        }
    }

    static Stream<Case> casesWithATolerance() {
        Case line = Case.empty()
                .with("problem", Map.of("domain", List.of(0, 1), "end", 0.5))
                .with("output.times", List.of(0, 0.2, 0.5));
        Case sine = line.with("field.u", Map.of("diffusion", 0.1, "initial", "sin(2*pi*x)"))
                .with("problem.periodic", true);
        return Stream.of(
                line.with("field.u", Map.of("diffusion", 0.1, "initial", 0))
                        .with("field.u.boundary.all.value", "if(t < 0.3, 1, 0)")
                        .with("accuracy.tolerance", 1e-8),
                sine.with("field.u.flux", "u^2/2 + u")
                        .with("field.u.diffusion", 1e-4)
                        .with("accuracy.tolerance", 1e-4),
                sine.with("field.u.flux", "u^2/2")
                        .without("field.u.diffusion")
                        .with("output.points", List.of(0.3))
                        .with("accuracy", Map.of("tolerance", 1e-3, "where", "points")),
                sine.with("problem.time_order", 0.5).with("accuracy.tolerance", 1e-3),
                sine.without("problem.periodic")
                        .with("problem.domain", List.of(List.of(0, 1), List.of(0, 1)))
                        .with("field.u.boundary.all.normal", 0)
                        .with("field.u.initial", "cos(pi*x)*cos(pi*y)")
                        .with("accuracy.tolerance", 1e-3));
    }

    @ParameterizedTest
    @Tag("long")
    @MethodSource("casesWithATolerance")
    void aSolveToAToleranceGoesOnBitForBit(Case given) {
        Simulation prepared = Product.library().prepare(given);
        int[] looks = {0};
        Result whole = prepared.run(fraction -> looks[0]++);
        int all = looks[0];
        for (double stop : new double[] {0.5, 0.95}) {
            looks[0] = 0;
            assertThatThrownBy(() -> prepared.run(fraction -> cutOff(++looks[0], stop * all), checkpoints(false)))
                    .hasMessage("cut off");
            looks[0] = 0;
            Result resumed = prepared.run(fraction -> looks[0]++, checkpoints(true));
            assertThat(resumed.failure()).isEmpty();
            assertThat(values(resumed)).isEqualTo(values(whole));
            assertThat(resumed.accuracy()).isEqualTo(whole.accuracy());
            assertThat(stop < 0.9 || looks[0] < all).as("some work is saved").isTrue();
        }
    }

    private CheckpointFile checkpoints(boolean resume) {
        return new CheckpointFile(
                ResultFolder.open(folder),
                () -> new CheckpointFile.Origin("", ""),
                resume ? 1e3 : 0,
                resume,
                warning -> {});
    }

    private static void cutOff(double fraction, double stop) {
        if (fraction > stop) {
            throw new InternalError("cut off");
        }
    }

    private static List<Double> values(Result result) {
        return result.frames().stream()
                .flatMap(frame ->
                        frame.points().stream().map(p -> frame.profile("u").at(p[0])))
                .toList();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatFailsLeavesTheEarlierResultWhole() throws IOException, InterruptedException {
        Product.viscid(run(List.of()));
        List<Product.Value> values = Product.values(folder);
        List<String> files = files();
        // The limit on the size of a file stands in for a full disk: the values fit, and the report does not.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 16; exec \"$@\"", "sh"));
        command.addAll(
                Product.command(Product.HOME, List.of("-XX:-UsePerfData"), run(List.of(), "--set=parameters.eps=0.1")));
        Output output = Product.process(folder, command.toArray());
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains("cannot write");
        assertThat(Product.values(folder)).isEqualTo(values);
        assertThat(files()).isEqualTo(files);
    }
}
