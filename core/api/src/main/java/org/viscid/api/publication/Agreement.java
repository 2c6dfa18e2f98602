package org.viscid.api.publication;

/**
 * The relative distances from a printed number, beyond one unit of its last digit, that count as a match and as close.
 */
public record Agreement(double match, double close) {}
