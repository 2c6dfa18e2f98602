package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viscid.dist.Product.Output;

/** Large runs take up the Vector API as they go, silently, and must not differ from scalar ones. */
class VectorsIT {
    @ParameterizedTest
    @CsvSource({"shock, problem.end=1", "grid, problem.end=0.2", "pattern, problem.end=20", "reservoir, problem.end=0.2"
    })
    @Tag("long")
    void theValuesAreThoseOfScalarLoopsOnOneThread(String workload, String shorter, @TempDir Path folder)
            throws Exception {
        Map<String, String> options = Map.of(
                "scalar",
                "-Dviscid.vectors=false -XX:ActiveProcessorCount=1",
                "vectors",
                "-Xlog:class+load:file=classes.txt");
        for (String kind : options.keySet()) {
            Output output = Product.launch(
                    folder,
                    List.of("JAVA_OPTS=" + options.get(kind)),
                    "run",
                    Product.ROOT.resolve("benchmarks/" + workload + ".toml"),
                    "--set",
                    shorter,
                    "--repeat",
                    kind.equals("vectors") ? 3 : 1,
                    "--no-report",
                    "--out",
                    kind);
            assertThat(output.status()).isZero();
            assertThat(output.err()).doesNotContainIgnoringCase("incubator");
        }
        assertThat(folder.resolve("classes.txt")).content().contains("jdk.incubator.vector.DoubleVector");
        assertThat(folder.resolve("vectors/values.csv")).hasSameTextualContentAs(folder.resolve("scalar/values.csv"));
    }
}
