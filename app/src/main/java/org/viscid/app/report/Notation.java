package org.viscid.app.report;

import java.util.stream.Collectors;

/** How a format writes text and the parts of a formula. By default it is Unicode, for the labels of a chart. */
public interface Notation {
    Notation UNICODE = new Notation() {};

    default String text(String plain) {
        return plain;
    }

    /** For text that a user has also given in TeX. */
    default String tex(String plain, String tex) {
        return text(plain);
    }

    /** Encloses a finished formula. */
    default String formula(String content) {
        return content;
    }

    /** A letter, an operator or any other one character. */
    default String symbol(String character) {
        return text(character);
    }

    /** A word inside a formula, such as sin or Re. */
    default String word(String letters) {
        return text(letters);
    }

    default String superscript(String content) {
        String digits = "0123456789\u2212";
        return content.equals("∞")
                ? content
                : content.chars().allMatch(c -> digits.indexOf(c) >= 0)
                        ? content.chars()
                                .mapToObj(c -> String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹⁻".charAt(digits.indexOf(c))))
                                .collect(Collectors.joining())
                        : "^(" + content + ")";
    }

    default String subscript(String content) {
        return "_" + content;
    }

    default String root(String content) {
        return "√(" + content + ")";
    }
}
