package org.viscid.numerics.sparse;

/** Hands out successive pieces of a few large arrays, so that what is read in order also lies in order. */
final class Arena {
    private static final int LONGEST = 1 << 20;

    /** The entries of an array from one place up to, but without, another. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Piece(double[] array, int from, int to) {
        static final Piece EMPTY = new Piece(new double[0], 0, 0);
    }

    private double[] array = {};
    private int used;

    /** The given piece if it is that long, and otherwise a new one. */
    Piece atLeast(int length, Piece given) {
        if (given.to - given.from >= length) {
            return given;
        }
        if (array.length - used < length) {
            array = new double[Math.max(length, Math.min(LONGEST, 2 * array.length))];
            used = 0;
        }
        used += length;
        return new Piece(array, used - length, used);
    }
}
