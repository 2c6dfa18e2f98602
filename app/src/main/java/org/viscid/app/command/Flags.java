package org.viscid.app.command;

import java.util.List;
import java.util.function.Function;
import org.viscid.api.InputException;
import org.viscid.engine.internal.input.Spelling;

/** Reads the values of flags. */
final class Flags {
    private Flags() {}

    /** The value that a word names, in any letter case. */
    static <T> T choose(String flag, String word, List<T> values, Function<T, String> spelling) {
        List<String> words = values.stream().map(spelling).toList();
        return Spelling.meant(word, words)
                .map(meant -> values.get(words.indexOf(meant)))
                .orElseThrow(
                        () -> new InputException(flag, "unknown choice '" + word + "'" + Spelling.advice(word, words)));
    }
}
