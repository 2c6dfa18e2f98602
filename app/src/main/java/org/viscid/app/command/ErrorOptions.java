package org.viscid.app.command;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.engine.internal.input.Spelling;
import org.viscid.engine.internal.study.Norm;
import org.viscid.engine.internal.study.Truth;
import picocli.CommandLine.Option;

/** How a study measures errors. */
final class ErrorOptions {
    @Option(
            names = "--errors",
            paramLabel = "SOURCE",
            description = "exact, reference or double-mesh; default exact if there is one, else reference.")
    private @Nullable String source;

    @Option(
            names = "--norm",
            paramLabel = "NORM",
            description = "linf (default), l2, l2_rel, h1 or nodal: the norm of the figures and rankings.")
    private String norm = Norm.LINF.column();

    Optional<Truth.Source> source() {
        return Optional.ofNullable(source)
                .map(word -> choose("--errors", word, Truth.Source.values(), Truth.Source::word));
    }

    Norm norm() {
        return choose("--norm", norm, Norm.values(), Norm::column);
    }

    static <T> T choose(String flag, String word, T[] values, Function<T, String> spelling) {
        return Stream.of(values)
                .filter(value -> spelling.apply(value).equals(word))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        flag,
                        "unknown choice '" + word + "'"
                                + Spelling.advice(
                                        word, Stream.of(values).map(spelling).toList())));
    }
}
