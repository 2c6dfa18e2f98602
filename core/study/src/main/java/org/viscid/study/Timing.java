package org.viscid.study;

/**
 * The time of a run.
 *
 * @param seconds the least
 * @param spread the part by which the median of the timed rounds exceeds that
 * @param settled whether it had stopped falling
 */
record Timing(double seconds, double spread, boolean settled) {}
