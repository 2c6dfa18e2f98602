package org.viscid.numerics.sparse;

import java.util.Arrays;

/**
 * Splits sets of elements in two, so that few unknowns lie in both halves. It needs no coordinates: distances in the
 * graph from far-apart elements, and their differences, take their place. Each such key sorts the elements, and the
 * best cut near the middle of any of these orders wins.
 */
final class Bisection {
    private static final int LANDMARKS = 4;

    /** The least share of the elements on either side. */
    private static final double BALANCE = 0.35;

    private final BlockPattern pattern;
    private final boolean[] taken;
    private final int[][] distances;
    private final int[] counter;
    private int[] bestOrder = {};
    private int bestCut;
    private double bestCost;

    /** Blocks that are marked as taken, now or later, neither join elements nor count in a cut. */
    Bisection(BlockPattern pattern, boolean[] taken) {
        this.pattern = pattern;
        this.taken = taken;
        distances = new int[LANDMARKS][pattern.elementCount()];
        counter = new int[pattern.blockCount()];
    }

    /** The two halves of at least two elements, which must include all the elements of their free blocks. */
    int[][] split(int[] elements) {
        bestCost = Double.POSITIVE_INFINITY;
        int[] order = search(elements, elements[0], distances[0]);
        for (int k = 0; k < LANDMARKS; k++) {
            int[] from = distances[k];
            order = search(elements, k == 0 ? order[order.length - 1] : farthest(elements, k), from);
            sweep(order);
            for (int j = 0; j < k; j++) {
                sweep(sortedByDifference(order, from, distances[j]));
            }
        }
        return new int[][] {Arrays.copyOf(bestOrder, bestCut), Arrays.copyOfRange(bestOrder, bestCut, elements.length)};
    }

    /** The element that is farthest from the nearest of the first few landmarks. */
    private int farthest(int[] elements, int landmarks) {
        int best = elements[0];
        int greatest = -1;
        for (int element : elements) {
            int nearest = Integer.MAX_VALUE;
            for (int k = 0; k < landmarks; k++) {
                nearest = Math.min(nearest, distances[k][element]);
            }
            if (nearest > greatest) {
                greatest = nearest;
                best = element;
            }
        }
        return best;
    }

    /** The elements in breadth-first order, with their distances. Parts that are not connected follow each other. */
    private int[] search(int[] elements, int start, int[] distance) {
        for (int element : elements) {
            distance[element] = -1;
        }
        int[] queue = new int[elements.length];
        queue[0] = start;
        distance[start] = 0;
        int tail = 1;
        int unseen = 0;
        for (int head = 0; head < queue.length; head++) {
            if (head == tail) {
                while (distance[elements[unseen]] >= 0) {
                    unseen++;
                }
                queue[tail++] = elements[unseen];
                distance[queue[head]] = distance[queue[head - 1]] + 1;
            }
            for (int block : pattern.blocksOf(queue[head])) {
                if (!taken[block] && visit(block) == 1) {
                    for (int neighbour : pattern.elementsOf(block)) {
                        if (distance[neighbour] < 0) {
                            distance[neighbour] = distance[queue[head]] + 1;
                            queue[tail++] = neighbour;
                        }
                    }
                }
            }
        }
        return queue;
    }

    /** Counts a visit from one of a block's elements. After the last, the count is back at 0 for the next pass. */
    private int visit(int block) {
        int visits = counter[block] + 1;
        counter[block] = visits == pattern.elementsOf(block).length ? 0 : visits;
        return visits;
    }

    /** A stable counting sort by a - b. */
    private static int[] sortedByDifference(int[] elements, int[] a, int[] b) {
        int n = elements.length;
        int[] starts = new int[2 * n + 1];
        for (int element : elements) {
            starts[a[element] - b[element] + n + 1]++;
        }
        for (int key = 1; key < starts.length; key++) {
            starts[key] += starts[key - 1];
        }
        int[] sorted = new int[n];
        for (int element : elements) {
            sorted[starts[a[element] - b[element] + n]++] = element;
        }
        return sorted;
    }

    /** Tries each cut of an order. Its cost is the unknowns cut, over the product of the sizes of the halves. */
    private void sweep(int[] order) {
        int n = order.length;
        int least = Math.max(1, (int) (BALANCE * n));
        int shared = 0;
        for (int cut = 1; cut <= n; cut++) {
            for (int block : pattern.blocksOf(order[cut - 1])) {
                if (!taken[block]) {
                    shared += visit(block) == 1 ? pattern.blockSize(block) : 0;
                    shared -= counter[block] == 0 ? pattern.blockSize(block) : 0;
                }
            }
            if (cut >= least && n - cut >= least) {
                double cost = (shared + 0.5) / ((double) cut * (n - cut));
                if (cost < bestCost) {
                    bestCost = cost;
                    bestCut = cut;
                    bestOrder = order;
                }
            }
        }
    }
}
