package org.viscid.app.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Plain text as LaTeX that pdflatex can set, whatever characters it holds. */
final class Tex {
    private static final Pattern SCIENTIFIC = Pattern.compile("(-?\\d+(?:\\.\\d+)?)[eE]\\+?(-?)0*(\\d+)");
    private static final Pattern POWER = Pattern.compile("(\\d+)\\^(-?\\d+)");
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES =
            List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "
                            + "tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" ", -1));

    /** Combining accents, and the commands for them. */
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    private Tex() {}

    /** A cell of a table: numbers are set as mathematics. */
    static String cell(String text) {
        Matcher scientific = SCIENTIFIC.matcher(text);
        if (scientific.matches()) {
            return "$" + scientific.group(1) + "\\times10^{" + scientific.group(2) + scientific.group(3) + "}$";
        }
        Matcher power = POWER.matcher(text);
        if (power.matches()) {
            return "$" + power.group(1) + "^{" + power.group(2) + "}$";
        }
        return text.matches("-?\\d+(\\.\\d+)?") ? "$" + text + "$" : "{" + text(text) + "}";
    }

    static String text(String plain) {
        return Normalizer.normalize(plain, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Tex::character)
                .collect(Collectors.joining());
    }

    private static String character(int c) {
        return switch (c) {
            case '#', '$', '%', '&', '_' -> "\\" + (char) c;
            // BibTeX counts braces even after a backslash.
            case '{' -> "\\ensuremath{\\lbrace}";
            case '}' -> "\\ensuremath{\\rbrace}";
            case '\\' -> "\\ensuremath{\\backslash}";
            case '^' -> "\\^{}";
            case '~' -> "\\~{}";
            case '"' -> "''";
            case '<', '>', '|' -> "\\ensuremath{" + (char) c + "}";
            case 'ß' -> "{\\ss}";
            case 'ø' -> "{\\o}";
            case 'ł' -> "{\\l}";
            case 'ı' -> "{\\i}";
            case '–', '−' -> "--";
            default -> c < ' ' ? " " : c < 127 ? Character.toString(c) : foreign(c);
        };
    }

    private static String foreign(int c) {
        if (GREEK.indexOf(c) >= 0) {
            return "\\ensuremath{\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "}";
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        int accent = parts.length() == 2 && parts.charAt(0) < 127 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
        return accent >= 0
                ? "{\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}}"
                : String.format(Locale.ROOT, "(U+%04X)", c);
    }
}
