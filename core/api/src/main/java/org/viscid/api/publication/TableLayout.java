package org.viscid.api.publication;

import java.util.List;

/**
 * What runs down a printed table and what across it, the outermost first. Each is a setting of its rows, or one of
 * {@code problem, quantity, field, x, t}. In the plane x stands for the point.
 */
public record TableLayout(List<String> rows, List<String> columns) {}
