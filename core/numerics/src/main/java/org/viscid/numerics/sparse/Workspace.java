package org.viscid.numerics.sparse;

import java.util.Arrays;

/** The work arrays of one thread. They grow as needed, so they settle in the first factorization. */
final class Workspace {
    final DenseLu dense = new DenseLu();
    final Arena lower = new Arena();
    final Arena upper = new Arena();

    private double[][] stack = {};
    private double[] vector = {};
    private int[] places = {};

    /** Room for a Schur complement, at one height of the stack of those that wait for their parents. */
    double[] stack(int height, int length) {
        if (height >= stack.length) {
            stack = Arrays.copyOf(stack, 2 * height + 1);
        }
        if (stack[height] == null || stack[height].length < length) {
            stack[height] = new double[length];
        }
        return stack[height];
    }

    double[] vector(int length) {
        if (vector.length < length) {
            vector = new double[2 * length];
        }
        return vector;
    }

    int[] places(int length) {
        if (places.length < length) {
            places = new int[2 * length];
        }
        return places;
    }
}
