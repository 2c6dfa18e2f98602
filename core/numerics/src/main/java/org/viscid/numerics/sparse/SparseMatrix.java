package org.viscid.numerics.sparse;

/**
 * A square matrix held as a sum of dense element matrices. The unknowns come in consecutive blocks, and an element
 * couples a few blocks with each other. That describes any structurally symmetric pattern: where there are no cells,
 * each coupled pair of blocks is an element. Elements share no storage, so threads may fill different ones at once.
 */
public final class SparseMatrix {
    private final BlockPattern pattern;
    private final double[][] entries;

    /**
     * A zero matrix.
     *
     * @param blockSizes the number of unknowns in each block
     * @param elements the blocks that each element joins; every block must be in some element
     */
    public SparseMatrix(int[] blockSizes, int[][] elements) {
        this(new BlockPattern(blockSizes, elements));
    }

    private SparseMatrix(BlockPattern pattern) {
        this.pattern = pattern;
        entries = new double[pattern.elementCount()][];
    }

    /** A zero matrix that shares the pattern of this one, and with it the ordering and symbolic analysis. */
    public SparseMatrix blank() {
        return new SparseMatrix(pattern);
    }

    public int size() {
        return pattern.size();
    }

    /**
     * An element's own entries, for the caller to set: row after row, with the unknowns in the order of its blocks.
     * They take memory from the first call on.
     */
    public double[] element(int index) {
        if (entries[index] == null) {
            int size = pattern.unknownsOf(index).length;
            entries[index] = new double[Math.multiplyExact(size, size)];
        }
        return entries[index];
    }

    /** Adds {@code factor A v} to out. */
    public void addProduct(double factor, double[] v, double[] out) {
        for (int index = 0; index < entries.length; index++) {
            int[] unknowns = pattern.unknownsOf(index);
            double[] element = element(index);
            for (int i = 0; i < unknowns.length; i++) {
                double sum = 0;
                for (int j = 0; j < unknowns.length; j++) {
                    sum += element[i * unknowns.length + j] * v[unknowns[j]];
                }
                out[unknowns[i]] += factor * sum;
            }
        }
    }

    BlockPattern pattern() {
        return pattern;
    }
}
