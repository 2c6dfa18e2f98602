package org.viscid.api;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A publication that a component implements.
 *
 * @param authors names joined by " and ", as in BibTeX; empty if unknown
 * @param title empty if unknown
 * @param source journal or institution, volume, pages and year, as far as they are known
 */
public record Citation(String authors, String title, String source) {
    @Override
    public String toString() {
        return Stream.of(authors, title, source).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }
}
