package org.viscid.app.command;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viscid.engine.Simulation;
import org.viscid.study.ErrorReference;
import picocli.CommandLine.Option;

/** What a study measures errors against. */
final class ErrorOptions {
    @Option(
            names = "--errors",
            paramLabel = "SOURCE",
            description = "exact, reference or double-mesh; default exact if there is one, else reference.")
    private @Nullable String source;

    Optional<ErrorReference.Source> source() {
        return Optional.ofNullable(source)
                .map(word -> Flags.choose(
                        "--errors", word, List.of(ErrorReference.Source.values()), ErrorReference.Source::word));
    }

    void requireAvailable(Simulation simulation) {
        Optional<ErrorReference.Source> asked = source();
        Flags.blaming("--errors", () -> ErrorReference.choose(simulation, asked));
    }
}
