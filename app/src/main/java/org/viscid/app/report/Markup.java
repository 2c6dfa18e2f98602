package org.viscid.app.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mathematics inside the plain text of a report. It stands between noncharacters of Unicode, which are reserved for
 * such use. So texts can be joined as strings, and whatever a user has typed stays text.
 */
public final class Markup {
    private static final char BEGIN = '\uFDD0';
    private static final char FORMULA = '\uFDD1';
    private static final char TEX = '\uFDD2';
    private static final char END = '\uFDD3';
    private static final Pattern PART = Pattern.compile("(?s)" + BEGIN + "(.*?)([" + FORMULA + TEX + "])(.*?)" + END);

    private Markup() {}

    /** A formula in the notation of a case file. */
    public static String math(String formula) {
        return math(formula, formula);
    }

    /** The same, with other words for a terminal. */
    public static String math(String plain, String formula) {
        return BEGIN + plain + FORMULA + formula + END;
    }

    /** Text for which a user has given TeX. */
    public static String tex(String plain, String tex) {
        return BEGIN + plain + TEX + tex + END;
    }

    public static String plain(String marked) {
        return marked.indexOf(BEGIN) < 0 ? marked : PART.matcher(marked).replaceAll("$1");
    }

    public static String render(String marked, Notation notation) {
        StringBuilder out = new StringBuilder();
        int end = 0;
        for (Matcher part = PART.matcher(marked); part.find(); end = part.end()) {
            out.append(notation.text(marked.substring(end, part.start())))
                    .append(
                            part.group(2).charAt(0) == TEX
                                    ? notation.tex(part.group(1), part.group(3))
                                    : notation.formula(FormulaText.of(part.group(3), notation)));
        }
        return out.append(notation.text(marked.substring(end))).toString();
    }
}
