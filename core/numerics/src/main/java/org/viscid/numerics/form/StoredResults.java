package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.viscid.formula.FusedLoop;
import org.viscid.formula.VectorLoop;

/** The results of a loop that overwrite their places. Where those lie in one piece, the loop writes there itself. */
final class StoredResults {
    /** By block and then result. */
    private final Restriction[][] targets;

    private final int[] counts;
    private final IntUnaryOperator size;
    private final int results;
    private final IntFunction<double[]> storage;

    /** By block and then result: where it is written in place, or -1. Flat, to stay in the cache. */
    private final int[] places;

    /** Takes for each result the array that it goes into, and the length of that. */
    StoredResults(CellBlock[] blocks, Restriction[][] targets, IntFunction<double[]> storage, IntUnaryOperator size) {
        this.targets = targets;
        this.storage = storage;
        this.size = size;
        counts = Stream.of(blocks).mapToInt(CellBlock::count).toArray();
        results = targets[0].length;
        places = new int[blocks.length * results];
    }

    /**
     * Finds what this loop can write in place. It may write beyond a block. Those entries are put back afterwards,
     * which another thread must not notice.
     *
     * @param mayOverrun whether no other thread works on the entries after a block
     */
    void bind(FusedLoop loop, IntPredicate mayOverrun) {
        Arrays.fill(places, -1);
        for (int b = 0; b < counts.length && loop.reach(counts[b]).isPresent(); b++) {
            int reach = loop.reach(counts[b]).orElseThrow();
            for (int k = 0; k < results; k++) {
                int first = targets[b][k].contiguousFrom();
                if ((reach == counts[b] || mayOverrun.test(b)) && first + reach <= size.applyAsInt(k)) {
                    places[b * results + k] = first;
                }
            }
        }
    }

    /** Runs the loop on a block whose inputs are loaded. */
    void evaluate(
            int block, FusedLoop.Points points, double t, FusedLoop.Registers registers, ThreadWorkspace workspace) {
        int count = counts[block];
        int beyond = Math.floorMod(-count, VectorLoop.LANES);
        double[] kept = workspace.buffer(0, results * VectorLoop.LANES);
        for (int k = 0; k < results; k++) {
            int first = places[block * results + k];
            if (first >= 0) {
                double[] array = storage.apply(k);
                registers.writeInPlace(k, array, first);
                System.arraycopy(array, first + count, kept, k * beyond, beyond);
            } else {
                registers.writeToRegister(k);
            }
        }
        points.evaluate(t, registers);
        for (int k = 0; k < results; k++) {
            int first = places[block * results + k];
            if (first >= 0) {
                System.arraycopy(kept, k * beyond, storage.apply(k), first + count, beyond);
            } else {
                targets[block][k].store(registers.result(k), storage.apply(k));
            }
        }
    }
}
