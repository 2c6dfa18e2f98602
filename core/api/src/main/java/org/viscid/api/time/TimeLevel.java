package org.viscid.api.time;

/** The state at one time. The array is not copied. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record TimeLevel(double time, double[] state) {}
