package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viscid.dist.Product.EXAMPLE;
import static org.viscid.dist.Product.viscid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.dist.Product.Output;

/** Bad input exits 2 before solving, and names the file, the line and the cause. */
class BadInputIT {
    private static final String VALID = """
            [problem]
            domain = [0, 1]
            end = 1
            [parameters]
            eps = 0.01
            [field.u]
            flux = "u^2/2"
            diffusion = "eps"
            initial = "sin(pi*x)"
            boundary.left = { value = 0 }
            boundary.right = { value = 0 }
            [mesh]
            use = "shishkin"
            cells = 64
            [space]
            use = "hybrid-fd"
            [time]
            use = "crank-nicolson"
            dt = 0.01
            [output]
            times = [1]
            """;

    @TempDir
    private Path folder;

    private void assertRefused(Output output, String... parts) {
        assertThat(output.status()).as(output.err()).isEqualTo(2);
        assertThat(output.err()).contains(parts).doesNotContain("Exception", "\tat ");
        assertThat(output.out()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** Each row replaces one line, and gives the line and the words that the message must have. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2 | domain = [1, 0] | 2 | the ends must increase
            2 | domain = [[0, 1], [0, 1]] | 7 | expected a pair of formulas
            2 | periodic = true | 1 | problem.domain: missing
            3 | end = 0 | 3 | must be later than the start
            3 | ned = 1 | 3 | did you mean 'end'
            5 | eps = 0,01 | 5 | Decimals take a point: 0.01
            5 | eps = -0.01 | 8 | the diffusion of u is negative
            5 | eps = "2*eps" | 5 | defined in a circle
            5 | eps = "1/0" | 5 | the value is Infinity
            5 | eps = nan | 5 | the value is NaN
            5 | e = 0.01 | 5 | already has a meaning
            6 | [fields.u] | 6 | did you mean 'field'
            7 | flux = u^2/2 | 7 | go in quotes: "u^2/2"
            7 | flux = "u*u_xxxx" | 7 | cannot hold u_xxxx
            7 | flux = "u^2/" | 7 | at character 5
            7 | source = "manufactured" | 7 | needs 'exact'
            8 | diffusion = "esp" | 8 | did you mean 'eps'
            8 | diffusion = "eps*(0.5 - t)" | 8 | negative
            8 | difusion = "eps" | 8 | did you mean 'diffusion'
            9 | initial = "sine(pi*x)" | 9 | unknown function 'sine'; write sine(x) as sin(x)
            9 | initial = "u" | 9 | not the fields
            9 | initial = "y" | 9 | unknown name 'y'
            9 | initial = "sin(1/x)" | 9 | NaN at x = 0, and no finite limit
            2 | domain = [0, 2*pi] | 2 | [0, "2*pi"]
            2 | domain = [-pi -1] | 2 | ["-pi", -1]
            2 | domain = (0, 2*pi) | 2 | square brackets: [0, "2*pi"]
            3 | T = 1 | 3 | the key for that is problem.end
            5 | eps = 1,000 | 5 | Thousands take no mark: 1000
            8 | diffusion = "nu" | 8 | unknown name 'nu'; define it under [parameters]
            8 | diffusion = "eps2" | 8 | unknown name 'eps2'; define it under [parameters]
            8 | viscosity = 0.1 | 8 | the key for that is field.u.diffusion
            9 | initial = "1/coth(x + 1)" | 9 | write coth(x) as (1/tanh(x))
            9 | initial = "sinc(x)" | 9 | unknown function 'sinc'; the functions are
            9 | initial = "x>0.2 & x<0.5" | 9 | (x > 0.2)*(x < 0.5)
            9 | initial = "x>0.2 and x<0.5" | 9 | (x > 0.2)*(x < 0.5)
            10 | boundary.left = "periodic" | 10 | set periodic = true under [problem]
            10 | boundary.left = { dirichlet = 0 } | 10 | a Dirichlet condition is { value = g }
            10 | boundary.left = { Neumann = 0 } | 10 | At the left end they differ in sign
            10 | boundary.left = { value = sin(t) } | 10 | { value = "sin(t)" }
            10 | boundary.left = { robin = 1 } | 10 | For u_x + a*u = b write { slope = "b - a*u" }, at either end
            10 | boundary.left = "u_x - 2*u = 3" | 10 | solve the condition for the derivative
            2 | domain = [0, 1] x [0, pi] | 2 | [[0, 1], [0, "pi"]]
            9 | initial = "sin^2(x)" | 9 | as in sin(x)^2
            7 | source = "Δu" | 7 | laplace(u)
            7 | source = "(u*u)_t" | 7 | only derivatives in space
            5 | eps = "exp(-t)" | 5 | goes under [definitions]
            14 | N = 64 | 14 | the key for that is mesh.cells
            21 | times = "0:0.1:1" | 21 | { from = 0, to = 1, count = 11 }
            21 | times = 0:0.1:1 | 21 | { from = 0, to = 1, count = 11 }
            9 | initial = { file = "none.csv" } | 9 | there is no file
            9 | `` | 6 | field.u.initial: missing
            10 | `` | 11 | u has no condition on the boundary 'left'
            10 | boundary.top = { value = 0 } | 10 | u has a condition on 'top', but there is no such boundary
            10 | boundary.left = 0 | 10 | expected { value = g }
            10 | boundary.left = { valeu = 0 } | 10 | did you mean 'value'
            10 | boundary.left = { value = 0, slope = 1 } | 10 | exactly one
            10 | boundary.left = { value = "u" } | 10 | depends on itself
            13 | use = "shiskin" | 13 | did you mean 'shishkin'
            13 | use = "newton" | 13 | belongs under [solver]
            14 | cells = 0 | 14 | must be at least 1
            14 | cells = 6.5 | 14 | whole number
            14 | cells = 63 | 14 | must be even
            14 | cell = 64 | 14 | did you mean 'cells'
            16 | use = "hybrid_fd" | 16 | did you mean 'hybrid-fd'
            19 | dt = -1 | 19 | must be above 0
            19 | `` | 17 | time.dt: missing
            21 | times = [2] | 21 | outside the time span
            21 | points = [1.5] | 21 | outside the domain
            21 | fields = ["w"] | 21 | no field 'w'
            """)
    void aFaultInTheFileIsPlaced(int line, String replacement, int reported, String cause) throws IOException {
        List<String> lines = new ArrayList<>(VALID.lines().toList());
        lines.set(line - 1, replacement);
        Path file = Files.write(folder.resolve("case.toml"), lines);
        assertRefused(viscid("run", file, "--out", folder.resolve("out")), file + ":" + reported + ":", cause);
        assertRefused(viscid("check", file), cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            space.form=advectiv | --set space.form=advectiv: space.form: unknown choice 'advectiv'; did you mean
            spce.form=advective | --set spce.form=advective: spce: unknown key
            mesh.cells | expected key.path=value
            eps=0.1 | give the whole key, as in parameters.eps
            Re=100 | give the whole key, as in parameters.Re
            dt=0.1 | give the whole key, as in time.dt
            mesh.cells=10,20,40 | list them under [sweep], or give 'viscid converge' --cells
            problem.periodic=true | the domain is periodic, so u takes no condition on 'left'
            field.u.boundary.all=outflow | 'all' would have no effect
            field.w={initial = 0, boundary.left.value = 0} | w has no flux, velocity or diffusion
            field.w={initial = 0, velocity = 1, boundary.all.slope = 0} | w does not diffuse
            mesh={use = 'triangles', cells = 2} | it makes 2D grids, but the domain is 1D; these fit: bakhvalov
            mesh={use = 'uniform', cells = 1} | hybrid-fd cannot be used here: three-point differences need
            """)
    void aFaultInAnOverrideIsExplained(String override, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), VALID);
        assertRefused(viscid("run", file, "--set", override, "--out", folder.resolve("out")), message);
    }

    @Test
    void aConditionThatWouldBeRefusedIsNotOffered() throws IOException {
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                "problem = { domain = [[0, 1], [0, 1]], end = 1 }\nfield.u.diffusion = 1\nfield.u.initial = 0");
        for (String key : List.of("field.u.source=0", "field.u.boundary.all=neumann", "field.u.boundary.all.slop=0")) {
            Output output = viscid("check", file, "--set", key);
            assertRefused(output, "normal");
            assertThat(output.err()).doesNotContain("slope");
        }
    }

    @Test
    void aMisspeltParameterOfANamedProblemIsNotIgnored() {
        assertRefused(
                viscid("check", EXAMPLE, "--set", "parameters.epsilon=0.1"),
                "has no parameter 'epsilon'",
                "did you mean 'eps'");
    }

    @Test
    void faultsOnTheCommandLineAreExplained() throws IOException {
        assertRefused(viscid("run", folder.resolve("none.toml")), "none.toml: no such file");
        assertRefused(viscid("rnu", EXAMPLE), "rnu", "viscid --help");
        assertRefused(viscid("run", EXAMPLE, "--repeat", 0), "at least 1");
        assertRefused(viscid("list", "--plugins", folder.resolve("none")), "does not exist");
        assertRefused(viscid("reproduce", "hybrid"), "did you mean 'hybrid-fd'");
        assertRefused(
                viscid("run", EXAMPLE, "--out", Files.createFile(folder.resolve("file"))), "a file is in the way");
    }
}
