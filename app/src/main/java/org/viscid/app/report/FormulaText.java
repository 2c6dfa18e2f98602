package org.viscid.app.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets a formula of a case file as mathematics. Any text is accepted, and what is not understood is kept. */
public final class FormulaText {
    public static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    public static final List<String> GREEK_NAMES =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "
                            + "tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" ", -1));

    private static final Map<String, String> SYMBOLS = Map.of(
            "eps", "ε", "inf", "∞", "<=", "≤", ">=", "≥", "!=", "≠", "==", "=", "-", "\u2212", "dt", "Δt", "dx", "Δx");
    private static final Map<String, String> OPERATORS = Map.of("div", "∇·", "grad", "∇", "laplace", "Δ");
    private static final Pattern TOKEN =
            Pattern.compile("(?s)(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|\\p{L}[\\p{L}\\w]*|\\*\\*|[<>=!]=|\\s+|.");

    private final Deque<String> tokens;
    private final Notation notation;

    /** Whether the term has had a slash, after which a thin space would join a factor to the divisor. */
    private boolean divided;

    private FormulaText(String formula, Notation notation) {
        this.notation = notation;
        tokens = TOKEN.matcher(formula)
                .results()
                .map(token -> token.group().equals("**") ? "^" : token.group().isBlank() ? " " : token.group())
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    static String of(String formula, Notation notation) {
        FormulaText text = new FormulaText(formula, notation);
        StringBuilder out = new StringBuilder();
        while (!text.tokens.isEmpty()) {
            out.append(text.power());
        }
        return out.toString();
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    /** Up to the closing parenthesis. */
    private String group() {
        StringBuilder out = new StringBuilder();
        while (!tokens.isEmpty() && !take(")")) {
            out.append(power());
        }
        return out.toString();
    }

    private String power() {
        return (tokens.isEmpty() || "^".equals(tokens.peek()) ? "" : atom(tokens.remove())) + exponent();
    }

    private String exponent() {
        if (!take("^")) {
            return "";
        }
        take(" ");
        String sign = take("-") ? symbols("-") : "";
        return notation.superscript(sign + (take("(") ? group() + exponent() : power()));
    }

    private String atom(String token) {
        if (token.equals("(")) {
            return "(" + group() + ")";
        }
        divided = token.equals("/") || (divided && !token.matches("[-+,=]"));
        if (token.equals("*")) {
            take(" ");
            return notation.symbol(
                    divided || Objects.requireNonNullElse(tokens.peek(), "").matches("[-\\d.].*") ? "·" : "\u2009");
        }
        if (token.matches("\\.?\\d.*")) {
            return number(token);
        }
        if (!Character.isLetter(token.codePointAt(0))) {
            return symbols(token);
        }
        return take("(") ? call(token, group()) : name(token);
    }

    private String number(String token) {
        String[] parts = token.split("[eE]\\+?", -1);
        return parts.length == 1
                ? token
                : (parts[0].equals("1") ? "" : parts[0] + notation.symbol("×")) + "10"
                        + notation.superscript(symbols(parts[1].replaceFirst("^(-?)0+(?=\\d)", "$1")));
    }

    private String call(String function, String arguments) {
        if (function.equals("sqrt")) {
            return notation.root(arguments);
        }
        if (function.equals("abs")) {
            return "|" + arguments + "|";
        }
        String operator = function.matches("d[txy]")
                ? symbols("∂") + notation.subscript(symbols(function.substring(1)))
                : OPERATORS.containsKey(function) ? symbols(OPERATORS.getOrDefault(function, "")) : name(function);
        return operator + "(" + arguments + ")";
    }

    /** What follows an underscore is a subscript, and so are digits at the end. */
    private String name(String token) {
        String[] parts = token.split(token.contains("_") ? "_" : "(?<=\\D)(?=\\d+$)", 2);
        return letters(parts[0])
                + (parts.length == 1
                        ? ""
                        : notation.subscript(parts[1].matches("[txy]+|\\d+") ? symbols(parts[1]) : letters(parts[1])));
    }

    private String letters(String word) {
        int greek = GREEK_NAMES.indexOf(word);
        return greek >= 0
                ? symbols(GREEK.substring(greek, greek + 1))
                : word.length() == 1 || SYMBOLS.containsKey(word) ? symbols(word) : notation.word(word);
    }

    private String symbols(String token) {
        return SYMBOLS.getOrDefault(token, token)
                .replace('-', '\u2212')
                .codePoints()
                .mapToObj(c -> notation.symbol(Character.toString(c)))
                .collect(Collectors.joining());
    }
}
