package org.viscid.app.view;

import java.util.Locale;
import org.viscid.app.report.Markup;
import org.viscid.input.Text;
import org.viscid.study.Norm;

/** Numbers as tables show them; one that is missing leaves its cell empty. */
final class TableCells {
    private TableCells() {}

    static String order(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : "";
    }

    static String number(double value, int digits) {
        return Double.isNaN(value) ? "" : Text.of(value, digits);
    }

    static String count(double value) {
        return number(value, 10);
    }

    static String time(double t) {
        return Markup.math("t = " + Text.of(t));
    }

    static String norm(Norm norm) {
        return switch (norm) {
            case LINF -> Markup.math(norm.title(), "L^inf");
            case L2 -> Markup.math(norm.title(), "L^2");
            case H1 -> Markup.math(norm.title(), "H^1");
            case L2_REL -> "relative " + norm(Norm.L2);
            case L2_DISCRETE -> Markup.math(norm.title(), "ℓ^2");
            case L2_DISCRETE_REL -> "relative " + Markup.math("l2", "ℓ^2");
            case NODAL -> Markup.math(norm.title(), "ℓ^inf");
            case RMS -> norm.title();
        };
    }

    static String sentence(String clause) {
        return capitalized(clause) + ".";
    }

    /** A formula keeps its letters, though its words for a terminal change. */
    static String capitalized(String text) {
        int end = text.isEmpty() ? 0 : Character.isLetter(text.charAt(0)) ? 1 : Math.min(2, text.length());
        return text.substring(0, end).toUpperCase(Locale.ROOT) + text.substring(end);
    }
}
