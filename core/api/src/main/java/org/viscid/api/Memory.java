package org.viscid.api;

/**
 * A checkpoint that is being written or read back. One piece of code serves both directions, so they cannot differ in
 * order: {@code time = memory.keep(time)} stores the time or restores it.
 */
public interface Memory {
    /** Whether values come from the checkpoint, so that whatever was derived from them must be computed again. */
    boolean isRestoring();

    /** Stores the array, or overwrites it. */
    void keep(double[] values);

    /** Returns the value after storing it, or else the stored one. */
    default double keep(double value) {
        double[] one = {value};
        keep(one);
        return one[0];
    }

    /** Exact up to 2^53. */
    default long keep(long value) {
        return (long) keep((double) value);
    }

    default int keep(int value) {
        return (int) keep((double) value);
    }

    default boolean keep(boolean value) {
        return keep(value ? 1 : 0) == 1;
    }
}
