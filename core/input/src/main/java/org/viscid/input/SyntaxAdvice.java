package org.viscid.input;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;

/** What to write instead of a line that is not TOML. */
final class SyntaxAdvice {
    /** What lies between the brackets, commas and equals signs of lists and tables, with any quotes or parentheses. */
    private static final Pattern ITEM =
            Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\((?:[^()]|\\([^()]*\\))*\\)|[<>=!]=|[^\\[\\]{},=\"'()])++(=?)");

    /** Blanks between two values, as in MATLAB's [0 -1 2]. A sign with blanks on both sides is an operator. */
    private static final Pattern GAP = Pattern.compile("(?<=[\\w.)])(?:\\s*;\\s*|\\s+)(?=[-+]?[\\w.(])");

    private SyntaxAdvice() {}

    static Optional<String> of(String line, String message) {
        String value = line.replaceFirst("^[\\w.\"-]+\\s*=\\s*", "").replaceFirst("\\s*#.*", "");
        Matcher foreignKey =
                Pattern.compile("(\\w*[\\p{L}&&[^\\w]][\\p{L}\\w]*)\\s*=.*").matcher(line);
        if (line.startsWith("```")) {
            return Optional.of("Remove the lines of backticks, which belong to the page that the case was copied from");
        } else if (foreignKey.matches()) {
            return Optional.of("A key with other letters than a to z goes in quotes: \"" + foreignKey.group(1) + "\"");
        } else if (value.matches(".*[“”„‘’].*")) {
            return Optional.of("Quotes must be straight: " + value.replaceAll("[“”„‘’]", "\""));
        } else if (value.matches("-?\\d+,\\d+([eE][-+]?\\d+)?")) {
            return Optional.of("Decimals take a point: " + value.replace(',', '.')
                    + (value.matches("-?[1-9]\\d*,\\d{3}") ? ". Thousands take no mark: " + value.replace(",", "") : "")
                    + ". A list goes in square brackets");
        } else if (value.matches("\\(?[^\"'\\[{(),]+(,[^\"'\\[{(),]+)+\\)?") && !value.equals(line)) {
            return Optional.of("A list goes in square brackets: " + quoted("[" + value.replaceAll("[()]", "") + "]"));
        } else if (value.matches("\\[?[^\"'{:]+(:[^\"':]+){1,2}") && !value.equals(line)) {
            return Optional.of("Equally spaced values are written { from = 0, to = 1, count = 11 }");
        } else if (value.matches("\\[[^\\[\\]]*]\\s*[x×*,]\\s*\\[[^\\[\\]]*]")) {
            return Optional.of("A rectangle is a pair of intervals: "
                    + quoted("[" + value.replaceFirst("]\\s*[x×*,]\\s*", "], ") + "]"));
        } else if (value.matches("-?\\.\\d+|-?\\d+\\.")) {
            return Optional.of("A decimal point needs a digit on both sides, as in 0.5 and 1.0");
        } else if (message.contains("previously defined")) {
            return Optional.empty();
        } else if (value.matches("(?i)true|false")) {
            return Optional.of("Write it in small letters: " + value.toLowerCase(Locale.ROOT));
        } else if (value.matches("\".*\\\\.*\"")) {
            return Optional.of(
                    "A backslash starts an escape in double quotes; write paths with '/', and formulas without LaTeX");
        } else if (!value.equals(line) && value.matches("[^\"'\\[{]+")) {
            return Optional.of("Formulas and names go in quotes: \"" + value + "\"");
        }
        String mended = quoted(value);
        return !value.equals(line) && value.matches("[\\[{].*") && !mended.equals(value) && isToml(mended)
                ? Optional.of("Formulas and names go in quotes, and commas separate values: " + mended)
                : Optional.empty();
    }

    /** A list or a table with each value that is not TOML in quotes. */
    private static String quoted(String value) {
        return ITEM.matcher(value).replaceAll(match -> {
            String item = match.group().strip();
            boolean stays = item.isEmpty() || !match.group(1).isEmpty() || isToml(item);
            String[] parts = value.startsWith("[") ? GAP.split(item, -1) : new String[] {item};
            return Matcher.quoteReplacement(
                    stays
                            ? match.group()
                            : match.group()
                                    .replace(
                                            item,
                                            Stream.of(parts)
                                                    .map(part -> isToml(part) ? part : "\"" + part + "\"")
                                                    .collect(Collectors.joining(", "))));
        });
    }

    private static boolean isToml(String value) {
        return !Toml.parse("value = " + value).hasErrors();
    }
}
