package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.dist.Product.Output;

/** Plugins as Java source: those of the manual, and what the checks make of changes to them. */
class SourcePluginsIT {
    private static final String UPWIND = """
problem = { domain = [0, 1], end = 1, periodic = true }
field.u = { flux = "u", initial = "sin(2*pi*x)" }
space = { use = "stencil", order = 1, rate = "(flux(u[-1]) - flux(u[0]))/dx" }
time = { use = "imex-euler", dt = 0.01 }
""";

    @TempDir
    private Path folder;

    private Path source(String page, int block, String... changes) throws IOException {
        String code = DocsIT.blocks(page, "java").get(block);
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(code).contains(changes[i]);
            code = code.replace(changes[i], changes[i + 1]);
        }
        return Files.writeString(folder.resolve("Scheme.java"), code);
    }

    private Output launch(String javaOptions, Object... arguments) throws IOException, InterruptedException {
        return Product.launch(
                folder, List.of("XDG_CACHE_HOME=" + folder.resolve("cache"), "JAVA_OPTS=" + javaOptions), arguments);
    }

    @Test
    @Tag("long")
    void aSourceIsCompiledOnceAndAgainWhenItChanges() throws IOException, InterruptedException {
        String withoutCompiler = "--limit-modules=java.se,jdk.unsupported";
        Path source = source("tutorial.md", 0);
        Output refused = launch(withoutCompiler, "list", "--plugins", source);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("a JDK is needed");
        assertThat(launch("", "list", "--plugins", source).out()).contains("fitted-fd");
        assertThat(launch(withoutCompiler, "list", "--plugins", source).out()).contains("fitted-fd");
        assertThat(launch("", "list", "--plugins", source("tutorial.md", 0, "fitted-fd", "renamed"))
                        .out())
                .contains("renamed")
                .doesNotContain("fitted-fd");
    }

    @Test
    void theCompilersErrorsHaveTheirLines() throws IOException {
        Path source = source("tutorial.md", 0, "form.compile()", "form.compil()");
        Output output = Product.viscid("list", "--plugins", source);
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains("Scheme.java:22: cannot find symbol", "return form.compil();");
        Output ofFolder = Product.viscid("list", "--plugins", folder);
        assertThat(ofFolder.err()).contains("not loaded", "Scheme.java:22: ");
        assertThat(ofFolder.out()).contains("weno");
    }

    @ParameterizedTest
    @CsvSource({
        "tutorial.md, 0, two fields",
        "extending.md, 0, a periodic wave: order",
        "extending.md, 1, order: Burgers: order",
        "extending.md, 2, singular mass matrix: order"
    })
    void theSchemesOfTheManualPassTheChecks(String page, int block, String finding) throws IOException {
        Output output = Product.viscid("plugin", "check", source(page, block));
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out().lines()).anyMatch(line -> line.contains("passed") && line.contains(finding));
    }

    @Test
    void theProblemAndTheTableOfTheManualWork() throws IOException {
        Files.move(source("extending.md", 4), folder.resolve("Rational.java"));
        source("extending.md", 5);
        Path file = Files.writeString(
                folder.resolve("case.toml"), "problem.use = 'burgers-rational'\noutput.points = [0.5]");
        assertThat(Product.viscid("run", file, "--plugins", folder, "--out", folder.resolve("run"))
                        .status())
                .isZero();
        assertThat(Product.values(folder.resolve("run")).get(0).value()).isCloseTo(0.25, within(1e-6));
        assertThat(Product.viscid("reproduce", "my-paper", "--plugins", folder, "--out", folder.resolve("table"))
                        .status())
                .isZero();
        assertThat(folder.resolve("table/reproduce.csv")).content().contains("match");
    }

    private Output checkCompact(String order) throws IOException {
        String refusal = "public java.util.Optional<String> refusal(Problem p, Grid g, Options o) { return "
                + "java.util.Optional.of(\"no\")"
                + ".filter(any -> !p.domain().isPeriodic() || "
                + "!org.viscid.numerics.space.Spacing.isEven((LineGrid) g)); }";
        return Product.viscid(
                "plugin",
                "check",
                source(
                        "tutorial.md",
                        0,
                        "withOrder(2)",
                        order,
                        "mesh.Grid;",
                        "mesh.*; import org.viscid.numerics.global.*; import java.util.Optional;",
                        "nodal.FluxForm",
                        "nodal.*",
                        "public Info",
                        refusal + "public Info",
                        "FluxForm form =",
                        "if (grid != null) {"
                                + DocsIT.blocks("forms.md", "java").get(1) + "} FluxForm form ="));
    }

    @Test
    void aSchemeForEqualCellsIsCheckedOnThemAndIsNotSpectral() throws IOException {
        Output output = checkCompact("withOrder(4)");
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out()).contains("passed  order: every slot, periodic ends");
        assertThat(checkCompact("withSpectralOrder()").err()).contains("expected spectral convergence");
    }

    @Test
    void aBlowUpIsNoOrder() throws IOException {
        Output output = Product.viscid(
                "plugin",
                "check",
                source(
                        "extending.md",
                        0,
                        "y[i] = old.at",
                        "y[i] = 1.5*y[i] - 0.5*y[(i + 1) % y.length] + 0.5*y[i] - 0.5*y[Math.floorMod(i - 1, "
                                + "y.length)] - y[i] + old.at"));
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err()).contains("a blow-up");
    }

    @Test
    void anIntegratorThatTheChecksCannotRunIsNotChecked() throws IOException {
        Output output = Product.viscid(
                "plugin",
                "check",
                source("extending.md", 2, "system.split(STIFF).isPresent()", "system.as(Runnable.class).isPresent()"));
        assertThat(output.out()).contains("not checked order: a driven nonlinear ODE");
        assertThat(output.err()).contains("the accuracy of imex-euler is not checked");
    }

    @Test
    void collocationAtADirichletNodeHasIndexTwo() {
        Output output = Product.viscid(
                "plugin", "check", Product.HOME.resolve("plugins/trig-spline.jar"), "--set", "ends=published");
        assertThat(output.err()).contains("linear algebra: heat: expected a system of index 1");
    }

    /** Gives the integrator of the manual another ending. */
    private Path integrator(String ending) throws IOException {
        return source(
                "extending.md",
                2,
                "withOrder(1)",
                "withOrder(2)",
                "return StepControl.fixed(",
                "if (system != null) {" + ending + "} return StepControl.fixed(");
    }

    private Output stability(Path plugin, String method) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), "mesh = { use = 'uniform', cells = 50 }\n" + method);
        Output output = Product.viscid("stability", file, "--plugins", plugin, "--out", folder.resolve("out"));
        assertThat(output.status()).as(output.err()).isZero();
        return output;
    }

    private double longestStep() throws IOException {
        return Double.parseDouble(
                Product.rows(folder.resolve("out/stability.csv")).get(0).get("longest_dt"));
    }

    /** Its explicit part meets the negative real axis at -4/3, and upwind differences reach -2/dx. */
    @Test
    void theMultistepMethodOfTheManualPassesAndHasItsKnownLimit() throws IOException {
        Path source = integrator(DocsIT.blocks("extending.md", "java").get(3));
        Output output = Product.viscid("plugin", "check", source);
        assertThat(output.status()).as(output.err()).isZero();

        stability(source, UPWIND);
        assertThat(longestStep()).isCloseTo(0.02 * 2 / 3, withinPercentage(0.2));
    }

    @Test
    void levelsThatAnIntegratorHidesAreFound() throws IOException {
        Path source = integrator("""
double[] older = rest.clone();
return StepControl.fixed(system, new OneStepMethod() {
    public Outcome advance(Interval step, double[] y0, double[] y1) {
        system.rhs(step.time(0), y0, rest);
        Arrays.setAll(y1, i -> y0[i] + step.length() * (1.5 * rest[i] - 0.5 * older[i]));
        System.arraycopy(rest, 0, older, 0, rest.length);
        return Outcome.SOLVED;
    }
}, options, start, end);""");

        assertThat(Product.viscid("plugin", "check", source).err()).contains("outputs and checkpoints");
        assertThat(stability(source, UPWIND).err()).contains("the stable step is not known", "earlier ones");
    }

    @Test
    void aSchemeForDirichletEndsHasAnAmplificationFactor() throws IOException {
        stability(source("extending.md", 1), """
problem.use = "burgers-wave"
space.use = "linearized-cn"
time = { use = "own-step", dt = 0.01 }
""");

        assertThat(longestStep()).isInfinite();
        assertThat(folder.resolve("out/amplification.csv")).isNotEmptyFile();
    }

    /** The defect, a diffusion along y that is a tenth too large, does not show on a line. */
    @Test
    void theChecksJudgeASchemeOnTensorGrids() throws IOException {
        Output sound = Product.viscid("plugin", "check", source("extending.md", 6));
        assertThat(sound.status()).as(sound.err()).isZero();
        assertThat(sound.out())
                .contains("passed  order: two fields on a tensor grid")
                .doesNotContain("triangles");
        Output broken = Product.viscid(
                "plugin",
                "check",
                source(
                        "extending.md",
                        6,
                        "- diffusion(mean)",
                        "- k*diffusion(mean)",
                        "form.flux(",
                        "form.let(\"k\", grid instanceof TensorGrid plane && plane.axis(1) == cells ? 1.1 :"
                                + " 1); form.flux("));
        assertThat(broken.err().lines()).isNotEmpty().allMatch(line -> line.contains("on a tensor grid"));
    }
}
