package org.viscid.numerics.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which blocks of unknowns each element joins, and which elements meet in each block. Immutable. */
final class BlockPattern {
    private final int[] starts;
    private final int[][] blocks;
    private final int[][] unknowns;
    private final int[][] elements;
    private @Nullable AssemblyTree tree;

    BlockPattern(int[] blockSizes, int[][] blocksOfElements) {
        starts = new int[blockSizes.length + 1];
        for (int block = 0; block < blockSizes.length; block++) {
            starts[block + 1] = Math.addExact(starts[block], blockSizes[block]);
        }
        blocks = Arrays.stream(blocksOfElements).map(int[]::clone).toArray(int[][]::new);
        unknowns = Arrays.stream(blocks).map(this::unknownsIn).toArray(int[][]::new);
        int[] counts = new int[blockSizes.length];
        for (int[] joined : blocks) {
            for (int block : joined) {
                counts[block]++;
            }
        }
        elements = new int[counts.length][];
        for (int block = 0; block < counts.length; block++) {
            if (counts[block] == 0 || blockSizes[block] < 1) {
                throw new IllegalArgumentException("block " + block + " is empty or in no element");
            }
            elements[block] = new int[counts[block]];
        }
        for (int element = 0; element < blocks.length; element++) {
            for (int block : blocks[element]) {
                elements[block][--counts[block]] = element;
            }
        }
    }

    int size() {
        return starts[blockCount()];
    }

    int blockCount() {
        return starts.length - 1;
    }

    int elementCount() {
        return blocks.length;
    }

    int blockSize(int block) {
        return starts[block + 1] - starts[block];
    }

    int[] blocksOf(int element) {
        return blocks[element];
    }

    int[] unknownsOf(int element) {
        return unknowns[element];
    }

    int[] elementsOf(int block) {
        return elements[block];
    }

    /** The unknowns of these blocks, in order. */
    int[] unknownsIn(int[] someBlocks) {
        int count = 0;
        for (int block : someBlocks) {
            count += blockSize(block);
        }
        int[] result = new int[count];
        int next = 0;
        for (int block : someBlocks) {
            for (int unknown = starts[block]; unknown < starts[block + 1]; unknown++) {
                result[next++] = unknown;
            }
        }
        return result;
    }

    /** The symbolic analysis, which is made once. */
    synchronized AssemblyTree tree(Workers workers) {
        if (tree == null) {
            tree = new AssemblyTree(this, workers);
        }
        return tree;
    }

    /** Whether a block belongs to a single element. */
    boolean isInterior(int block) {
        return elementsOf(block).length == 1;
    }
}
