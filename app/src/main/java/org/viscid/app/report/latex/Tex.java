package org.viscid.app.report.latex;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.viscid.app.report.FormulaText;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Notation;

/** Text and formulas as LaTeX that pdflatex can set, whatever characters they hold. */
final class Tex implements Notation {
    private static final Tex NOTATION = new Tex();
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern SAFE = Pattern.compile("[a-zA-Z0-9 ()\\[\\]+=<>/,.|!:;]");
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("\u2212", "-"),
            Map.entry("\u2009", "\\,"),
            Map.entry("×", "{\\times}"),
            Map.entry("·", "\\cdot "),
            Map.entry("∞", "\\infty "),
            Map.entry("∂", "\\partial "),
            Map.entry("∇", "\\nabla "),
            Map.entry("≤", "\\le "),
            Map.entry("≥", "\\ge "),
            Map.entry("≠", "\\ne "),
            Map.entry("ℓ", "\\ell "),
            Map.entry("ε", "\\varepsilon "));

    /** Combining accents, and the commands for them. */
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    private Tex() {}

    /** Shrinks a box if it is wider than the text. */
    static String fitted(String box) {
        return "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n" + box + "}\n";
    }

    /** Text with {@link Markup}. */
    static String of(String marked) {
        return Markup.render(marked, NOTATION);
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** A cell of a table: numbers are set as mathematics. The braces keep a bracket from passing for an option. */
    static String cell(String text) {
        return isNumber(text)
                ? of(Markup.math(text))
                : text.startsWith("[") || text.startsWith("*") ? "{" + of(text) + "}" : of(text);
    }

    @Override
    public String tex(String plain, String tex) {
        return "{" + tex + "}";
    }

    @Override
    public String formula(String content) {
        return content.isBlank() ? "" : "$" + content + "$";
    }

    @Override
    public String symbol(String character) {
        int greek = FormulaText.GREEK.indexOf(character);
        String plain = greek >= 0
                ? "\\" + FormulaText.GREEK_NAMES.get(greek) + " "
                : SAFE.matcher(character).matches() ? character : null;
        String known = SYMBOLS.containsKey(character) ? SYMBOLS.get(character) : plain;
        return known != null ? known : "\\mbox{" + text(character) + "}";
    }

    @Override
    public String word(String letters) {
        return (letters.matches("[a-zA-Z0-9]*") ? "\\mathrm{" : "\\mbox{") + text(letters) + "}";
    }

    @Override
    public String superscript(String content) {
        return "^{" + content + "}";
    }

    @Override
    public String subscript(String content) {
        return "_{" + content + "}";
    }

    @Override
    public String root(String content) {
        return "\\sqrt{" + content + "}";
    }

    @Override
    public String text(String plain) {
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
        if (FormulaText.GREEK.indexOf(c) >= 0 || SYMBOLS.containsKey(Character.toString(c))) {
            return "\\ensuremath{" + NOTATION.symbol(Character.toString(c)) + "}";
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        int accent = parts.length() == 2 && parts.charAt(0) < 127 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
        return accent >= 0
                ? "{\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}}"
                : String.format(Locale.ROOT, "(U+%04X)", c);
    }
}
