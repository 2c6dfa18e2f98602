package org.viscid.app.view;

import java.util.Locale;
import java.util.OptionalInt;

/** How many significant digits the tables show. */
public record Digits(OptionalInt given) {
    private static final int OF_ERRORS = 4;
    private static final int OF_VALUES = 8;

    /** Empty for NaN. */
    String error(double value) {
        return Double.isNaN(value) ? "" : scientific(value, given.orElse(OF_ERRORS));
    }

    /** The values of a column get equally many decimals, unless all are very small or some very large. */
    String value(double value, double largest) {
        int digits = given.orElse(OF_VALUES);
        int decimals = digits - (largest > 0 ? (int) Math.floor(Math.log10(largest)) + 1 : 1);
        String fixed = decimals < 0 || decimals > digits + 2
                ? scientific(value, digits)
                : String.format(Locale.ROOT, "%." + decimals + "f", value);
        return Double.isNaN(value) ? "" : fixed.replaceFirst("^-(?=[0.]*$)", "");
    }

    private static String scientific(double value, int digits) {
        return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
}
