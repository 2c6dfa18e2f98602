package org.viscid.app.view;

import org.viscid.app.report.Markup;
import org.viscid.input.Text;

/**
 * One of the things that a direction of a table runs through, such as a time or a method.
 *
 * @param id equal for keys that are the same thing
 * @param label what it is called at the start of a row
 * @param heading and over a column, where its direction is not named
 */
record Key(Object id, String label, String heading) {
    static Key word(String text) {
        return new Key(Markup.plain(text), text, text);
    }

    static Key number(String name, double value) {
        return number(name, value, Text.of(value, 10));
    }

    /** Numbers that differ by rounding are the same. */
    static Key number(String name, double value, String formula) {
        return new Key(
                Text.of(value, 12),
                formula.matches("[-\\d.e]+") ? formula : Markup.math(formula),
                Markup.math(name + " = " + formula));
    }

    static Key text(String name, String value) {
        return new Key(value, value, name + " = " + value);
    }

    static Key point(double x, double y) {
        String pair = "(" + Text.of(x, 10) + ", " + Text.of(y, 10) + ")";
        return new Key(pair, Markup.math(pair), Markup.math(pair));
    }
}
