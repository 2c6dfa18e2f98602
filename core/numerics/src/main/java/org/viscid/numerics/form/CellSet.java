package org.viscid.numerics.form;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.viscid.formula.VectorLoop;

/** Some distinct cells: a range of them, a part of a list, or a part of a rectangle of a lattice, row after row. */
final class CellSet {
    private final int from;
    private final int count;
    private final @Nullable IntUnaryOperator cell;

    /** The length of a rectangle's rows, and otherwise 1. */
    private final int row;

    private CellSet(int from, int count, @Nullable IntUnaryOperator cell, int row) {
        this.from = from;
        this.count = count;
        this.cell = cell;
        this.row = row;
    }

    static CellSet range(int from, int to) {
        return new CellSet(from, Math.max(0, to - from), null, 1);
    }

    static CellSet list(int[] cells) {
        return new CellSet(0, cells.length, index -> cells[index], 1);
    }

    /** Takes the distance between the numbers of successive rows. */
    static CellSet rectangle(int first, int width, int height, int stride) {
        return new CellSet(0, width * height, index -> first + index % width + index / width * stride, width);
    }

    int count() {
        return count;
    }

    int get(int index) {
        return cell == null ? from + index : cell.applyAsInt(from + index);
    }

    boolean isRange() {
        return cell == null;
    }

    /**
     * The length of equal blocks with about so many cells at most. They hold whole rows, and so share what varies with
     * x alone.
     */
    int blockLength(int most) {
        if (row == 1 || row > 2 * most) {
            int whole = row == 1 ? count : row;
            int length = 1 + (whole - 1) / (1 + (whole - 1) / most);
            // On a line, whole vectors in each block leave no remainders.
            return row == 1 && length < whole
                    ? Math.min(most, length + Math.floorMod(-length, VectorLoop.LANES))
                    : length;
        }
        // One row has no gap, so it can be read where it lies.
        return row >= most / 5 ? row : row * (most / row);
    }

    CellSet part(int start, int end) {
        return new CellSet(from + start, end - start, cell, row);
    }
}
