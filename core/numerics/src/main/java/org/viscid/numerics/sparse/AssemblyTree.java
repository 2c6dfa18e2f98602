package org.viscid.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order of elimination, by nested dissection: the elements are halved again and again, and the unknowns that two
 * halves share are eliminated after both. Unknowns of a single element go first, which is static condensation.
 */
final class AssemblyTree {
    /** A set of elements with no more unknowns left than this is not halved: copying would cost more than it saves. */
    private static final int SMALL = 16;

    /** A dense frontal matrix: the sum of some elements and of what the children leave. Immutable. */
    static final class Node {
        /** Those that it eliminates, then those of its border. */
        final int[] unknowns;

        final int own;
        final int[] elements;
        final int[] children;

        /** Where the unknowns of each element, and the border of each child, lie among {@link #unknowns}. */
        final int[][] elementPlaces;

        final int[][] childPlaces;

        /** The number of finished matrices that wait for their parents while this one is made. */
        final int waiting;

        private final int[] borderBlocks;

        private Node(int[] unknowns, int own, int[] elements, int[] children, int[] borderBlocks, int waiting) {
            this.unknowns = unknowns;
            this.own = own;
            this.elements = elements;
            this.children = children;
            this.borderBlocks = borderBlocks;
            this.waiting = waiting;
            elementPlaces = new int[elements.length][];
            childPlaces = new int[children.length][];
        }
    }

    private final List<Node> nodes;

    /** The tree does not depend on the number of threads. */
    AssemblyTree(BlockPattern pattern, Workers workers) {
        boolean[] taken = new boolean[pattern.blockCount()];
        for (int block = 0; block < taken.length; block++) {
            taken[block] = pattern.isInterior(block);
        }
        Builder builder = new Builder(pattern, taken, workers);
        builder.dissect(IntStream.range(0, pattern.elementCount()).toArray(), 0, workers.threads());
        nodes = List.copyOf(builder.nodes);
    }

    /** Each node comes straight after its descendants. */
    List<Node> nodes() {
        return nodes;
    }

    private static final class Builder {
        private static final int[] NONE = {};

        private final BlockPattern pattern;
        private final List<Node> nodes = new ArrayList<>();
        private final Bisection bisection;

        /** Whether a block belongs to a single element, or to a separator that is already chosen. */
        private final boolean[] taken;

        private final int[] marks;
        private final int[] places;
        private final Workers workers;
        private int mark;

        Builder(BlockPattern pattern, boolean[] taken, Workers workers) {
            this.pattern = pattern;
            this.taken = taken;
            this.workers = workers;
            bisection = new Bisection(pattern, taken);
            marks = new int[taken.length];
            places = new int[pattern.size()];
        }

        /** Adds the subtree of these elements, and returns the number of its root. */
        int dissect(int[] elements, int waiting, int threads) {
            int[] free = freeBlocks(elements);
            if (elements.length < 2
                    || Arrays.stream(free).map(pattern::blockSize).sum() <= SMALL) {
                return condense(elements, free, waiting);
            }
            int[][] halves = bisection.split(elements);
            int[] left = freeBlocks(halves[0]);
            freeBlocks(halves[1]);
            int[] separator =
                    Arrays.stream(left).filter(block -> marks[block] == mark).toArray();
            for (int block : separator) {
                taken[block] = true;
            }
            int[] children = threads > 1
                    ? dissectSideBySide(halves, waiting, threads)
                    : new int[] {dissect(halves[0], waiting, 1), dissect(halves[1], waiting + 1, 1)};
            return add(separator, NONE, children, waiting);
        }

        /**
         * The halves share no block that is still free, so their builders may share the marks of those that are taken.
         */
        private int[] dissectSideBySide(int[][] halves, int waiting, int threads) {
            Builder[] builders = {this, new Builder(pattern, taken, workers)};
            int[] roots = new int[2];
            workers.run(
                    2,
                    (half, worker) ->
                            roots[half] = builders[half].dissect(halves[half], waiting + half, (threads + half) / 2));
            int before = nodes.size();
            for (Node node : builders[1].nodes) {
                Arrays.setAll(node.children, i -> before + node.children[i]);
                nodes.add(node);
            }
            return new int[] {roots[0], before + roots[1]};
        }

        /** The blocks of these elements that are not taken. They are left with the current mark. */
        private int[] freeBlocks(int[] elements) {
            mark++;
            IntStream.Builder found = IntStream.builder();
            for (int element : elements) {
                for (int block : pattern.blocksOf(element)) {
                    if (!taken[block] && marks[block] != mark) {
                        marks[block] = mark;
                        found.add(block);
                    }
                }
            }
            return found.build().toArray();
        }

        /** Eliminates the interior of each element, and then the blocks that they share only with each other. */
        private int condense(int[] elements, int[] shared, int waiting) {
            IntStream.Builder whole = IntStream.builder();
            int[] children = new int[elements.length];
            int count = 0;
            for (int element : elements) {
                int[] interior = Arrays.stream(pattern.blocksOf(element))
                        .filter(pattern::isInterior)
                        .toArray();
                if (interior.length == 0) {
                    whole.add(element);
                } else {
                    children[count] = add(interior, new int[] {element}, NONE, waiting + count);
                    count++;
                }
            }
            return elements.length == 1 && count == 1
                    ? children[0]
                    : add(shared, whole.build().toArray(), Arrays.copyOf(children, count), waiting);
        }

        private int add(int[] own, int[] elements, int[] children, int waiting) {
            int[] border = border(own, elements, children);
            int[] blocks = Arrays.copyOf(own, own.length + border.length);
            System.arraycopy(border, 0, blocks, own.length, border.length);
            Node node = new Node(
                    pattern.unknownsIn(blocks), pattern.unknownsIn(own).length, elements, children, border, waiting);
            for (int i = 0; i < node.unknowns.length; i++) {
                places[node.unknowns[i]] = i;
            }
            for (int i = 0; i < elements.length; i++) {
                node.elementPlaces[i] = placesOf(pattern.unknownsOf(elements[i]), 0);
            }
            for (int i = 0; i < children.length; i++) {
                Node child = nodes.get(children[i]);
                node.childPlaces[i] = placesOf(child.unknowns, child.own);
            }
            nodes.add(node);
            return nodes.size() - 1;
        }

        private int[] border(int[] own, int[] elements, int[] children) {
            mark++;
            for (int block : own) {
                marks[block] = mark;
            }
            IntStream.Builder found = IntStream.builder();
            for (int i = 0; i < elements.length + children.length; i++) {
                int[] blocks = i < elements.length
                        ? pattern.blocksOf(elements[i])
                        : nodes.get(children[i - elements.length]).borderBlocks;
                for (int block : blocks) {
                    if (marks[block] != mark) {
                        marks[block] = mark;
                        found.add(block);
                    }
                }
            }
            return found.build().toArray();
        }

        private int[] placesOf(int[] unknowns, int from) {
            int[] result = new int[unknowns.length - from];
            Arrays.setAll(result, i -> places[unknowns[from + i]]);
            return result;
        }
    }
}
