package org.viscid.input.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The end of a message about an unknown name in a formula. Names that are spelt alike mostly mean different things, as
 * nu and u or coth and cosh do. A user who took such a hint would solve another equation, so none is given.
 */
public final class NameAdvice {
    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            Map.entry("sine", "sin(x)"),
            Map.entry("cosine", "cos(x)"),
            Map.entry("tg", "tan(x)"),
            Map.entry("cot", "(1/tan(x))"),
            Map.entry("sec", "(1/cos(x))"),
            Map.entry("csc", "(1/sin(x))"),
            Map.entry("coth", "(1/tanh(x))"),
            Map.entry("csch", "(1/sinh(x))"),
            Map.entry("arcsin", "asin(x)"),
            Map.entry("arccos", "acos(x)"),
            Map.entry("arctan", "atan(x)"),
            Map.entry("acosh", "ln(x + sqrt(x^2 - 1))"),
            Map.entry("atanh", "(ln((1 + x)/(1 - x))/2)"),
            Map.entry("sgn", "sign(x)"),
            Map.entry("fabs", "abs(x)"),
            Map.entry("ceil", "(-floor(-x))"),
            Map.entry("heaviside", "(x > 0)"),
            Map.entry("log2", "(ln(x)/ln(2))"),
            Map.entry("log10", "(ln(x)/ln(10))"));

    private NameAdvice() {}

    static String ofFunction(String name, Collection<String> valid) {
        String formula = FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
        return formula != null
                ? "; write " + name + "(x) as " + formula
                : "; the functions are: " + String.join(", ", valid);
    }

    /** For a name that could have been one of these variables, parameters, definitions and constants. */
    static String ofValue(String name, Set<String> valid) {
        if (name.matches("[xyt]")) {
            return name.equals("y") && valid.contains("x")
                    ? "; an interval has no y"
                    : "; a number is needed here. A named formula of x, y or t goes under [definitions]";
        }
        if (name.startsWith("Δ") && valid.contains(name.substring(1)) && !name.matches(".[xyt]")) {
            return "; write the Laplacian as laplace(" + name.substring(1) + ")";
        }
        String product = IntStream.range(1, Math.min(name.length(), 80))
                .filter(i -> Notation.meaning(name.substring(0, i), valid).isPresent()
                        && Notation.meaning(name.substring(i).replaceFirst("_[xyt]+$", ""), valid)
                                .isPresent())
                .mapToObj(
                        i -> ". If it is a product, that needs '*': " + name.substring(0, i) + "*" + name.substring(i))
                .findFirst()
                .orElse("");
        return misspelt(name, valid)
                        .map(meant -> "; did you mean '" + meant + "'? If not,")
                        .orElse(";") + " define it under [parameters]"
                + (valid.contains("x") ? ", or a formula under [definitions]" : "") + product + ". Known here: "
                + String.join(", ", valid);
    }

    /** The only name that has the same three or more letters in another order or case. */
    public static Optional<String> misspelt(String name, Collection<String> valid) {
        List<String> alike = valid.stream()
                .filter(other -> name.matches("\\p{L}{3,}") && letters(name).equals(letters(other)))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private static List<Integer> letters(String word) {
        return word.toLowerCase(Locale.ROOT)
                .replace("epsilon", "eps")
                .chars()
                .sorted()
                .boxed()
                .toList();
    }
}
