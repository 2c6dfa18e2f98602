package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.viscid.dist.Product.ROOT;
import static org.viscid.dist.Product.viscid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viscid.dist.Product.Output;
import org.viscid.engine.Viscid;

/** The Python package, and arrays as NumPy, SciPy and Octave read them. */
class PythonIT {
    @TempDir
    private Path folder;

    private Output python(Path python, Path packages, Object... arguments) throws Exception {
        Output output = Product.process(
                folder,
                Stream.concat(
                                Stream.of(
                                        "env",
                                        "VISCID=" + Product.HOME.resolve("bin/viscid"),
                                        "PYTHONPATH=" + packages,
                                        python,
                                        "-B"),
                                Stream.of(arguments))
                        .toArray());
        assertThat(output.status()).as(output.err()).isZero();
        return output;
    }

    @Test
    @Tag("long")
    void thePackagePassesItsTests() throws Exception {
        assertThat(python(
                                Tools.python("numpy"),
                                ROOT.resolve("app/python"),
                                "-m",
                                "unittest",
                                "discover",
                                "-s",
                                ROOT.resolve("app/python/tests"))
                        .err())
                .containsPattern("Ran \\d\\d+ tests");
    }

    @Test
    void pipInstallsItAndTheExamplesRun() throws Exception {
        Path python = Tools.python("setuptools, wheel, pip, scipy");
        Path site = folder.resolve("site");
        python(
                python,
                site,
                "-m",
                "pip",
                "install",
                "--no-index",
                "--no-deps",
                "--no-build-isolation",
                "--target",
                site,
                Product.copy(ROOT.resolve("app/python"), folder.resolve("source")));
        assertThat(site.resolve("viscid/py.typed")).exists();
        assertThat(site.resolve("viscid-" + Viscid.version() + ".dist-info")).exists();
        String fit = python(python, site, ROOT.resolve("examples/python/fit_viscosity.py"))
                .out();
        assertThat(Double.parseDouble(fit.split("[ ,]", -1)[2])).isCloseTo(0.05, within(5e-4));
        Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
        python(python, site, "-c", String.join("", DocsIT.blocks("python.md", "python")));
    }

    /** The field is t + x + 10 y, which the elements have exactly. */
    private void solveInThePlane() throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), """
   problem = { domain = [[0, 1], [0, 1]], end = 1 }
   field.u = { diffusion = 1, source = 1, exact = "t + x + 10*y" }
   output = { times = [0.5, 1], points = [[0, 0], [0.25, 0.5], [1, 0.75]] }
   """);
        assertThat(viscid("run", file, "--out", folder, "--format", "npz,mat").status())
                .isZero();
    }

    @Test
    void numpyAndScipyReadTheArrays() throws Exception {
        solveInThePlane();
        python(Tools.python("scipy"), folder, "-c", """
   import numpy as np, scipy.io
   z, m = np.load("values.npz"), scipy.io.loadmat("values.mat")
   assert list(z["t"]) == [0.5, 1] and list(z["y"]) == [0, 0.5, 0.75] and z["u"].shape == (2, 3)
   assert np.allclose(z["u"], z["t"][:, None] + z["x"] + 10*z["y"])
   assert (m["u"] == z["u"]).all() and np.allclose(m["u"], m["t"] + m["x"] + 10*m["y"])
   """);
    }

    @Test
    void octaveReadsTheArrays() throws Exception {
        solveInThePlane();
        Output output = Product.process(
                folder,
                Tools.find("octave"),
                "--no-gui",
                "--no-history",
                "--eval",
                "load values.mat; printf('%d %d %.4f', size(u), u(2, 2)); assert(u, t + x + 10*y, 1e-6)");
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out()).isEqualTo("2 3 6.2500");
    }
}
