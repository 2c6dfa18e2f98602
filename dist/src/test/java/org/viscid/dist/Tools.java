package org.viscid.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need. Without one the test is skipped and says so, except in CI, where it fails. */
final class Tools {
    private Tools() {}

    static void require(boolean available, String what) {
        if (!available) {
            assertThat(System.getenv("VISCID_SKIP_NOTHING"))
                    .as("%s is missing", what)
                    .isNull();
            String test = StackWalker.getInstance()
                    .walk(frames -> frames.filter(frame -> frame.getClassName().endsWith("IT"))
                            .findFirst())
                    .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                    .orElseThrow();
            System.out.println("Skipping " + test + ": it needs " + what);
            Assumptions.abort("it needs " + what);
        }
    }

    static Path find(String program) {
        Optional<Path> found = onPath(program).findFirst();
        require(found.isPresent(), program);
        return found.orElseThrow();
    }

    /** A Python that can import these modules; a system's packages may belong to one that is not first on the path. */
    static Path python(String modules) throws IOException, InterruptedException {
        for (Path python : onPath("python3").toList()) {
            if (Product.process(Product.ROOT, python, "-c", "import " + modules).status() == 0) {
                return python;
            }
        }
        require(false, "python3 with " + modules);
        throw new AssertionError();
    }

    private static Stream<Path> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable);
    }
}
