package org.viscid.api.problem;

/** An interval, or the box around a plane domain. The host implements it. */
public interface Domain {
    /** 1 or 2. */
    int dimension();

    double lower(int axis);

    double upper(int axis);

    /** Whether the two ends of the interval are one point. */
    boolean isPeriodic();

    default double length(int axis) {
        return upper(axis) - lower(axis);
    }
}
