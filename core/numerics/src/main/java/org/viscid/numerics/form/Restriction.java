package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.viscid.numerics.linear.Vectors;

/**
 * The places in a vector of some local unknowns of one field, on a block of cells. Local values lie unknown after
 * unknown, with the cell as the fast index.
 */
abstract sealed class Restriction {
    /** Shorter runs are not worth a call of arraycopy. */
    private static final int LEAST_COPIED = 8;

    abstract void gather(double[] vector, double[] local);

    /** The transpose of {@link #gather}, added to the vector. */
    abstract void scatter(double[] local, double[] vector);

    /** The same for local unknown j alone, with its values from {@code offset} on and a weight. */
    abstract void scatter(int j, double weight, double[] values, int offset, double[] vector);

    /** Overwrites the first local unknown. */
    abstract void store(double[] values, double[] vector);

    /** If the places follow each other without a gap, the first; otherwise -1. */
    int contiguousFrom() {
        return -1;
    }

    private static void copy(double[] source, int from, int fromStep, double[] target, int to, int toStep, int count) {
        if (fromStep == 1 && toStep == 1 && count >= LEAST_COPIED) {
            System.arraycopy(source, from, target, to, count);
        } else if (toStep == 1) {
            // The JIT drops the bounds checks of an index that is the loop's own.
            for (int k = to, end = to + count; k < end; k++, from += fromStep) {
                target[k] = source[from];
            }
        } else {
            for (int k = 0; k < count; k++) {
                target[to + k * toStep] = source[from + k * fromStep];
            }
        }
    }

    /** Equally spaced places, which may wrap round the end of the vector. */
    static final class Strided extends Restriction {
        private final int[] firsts;
        private final int step;
        private final int count;
        private final int size;

        /** By local unknown: how many cells come before the wrap. */
        private final int[] unwrapped;

        Strided(int[] firsts, int step, int count, int size) {
            this.firsts = firsts;
            this.step = step;
            this.count = count;
            this.size = size;
            unwrapped = IntStream.of(firsts)
                    .map(first -> Math.min(count, 1 + (size - 1 - first) / step))
                    .toArray();
        }

        @Override
        int contiguousFrom() {
            return firsts.length == 1 && step == 1 && unwrapped[0] == count ? firsts[0] : -1;
        }

        @Override
        void gather(double[] vector, double[] local) {
            for (int j = 0; j < firsts.length; j++) {
                int n = unwrapped[j];
                copy(vector, firsts[j], step, local, j * count, 1, n);
                copy(vector, firsts[j] + n * step - size, step, local, j * count + n, 1, count - n);
            }
        }

        @Override
        void scatter(double[] local, double[] vector) {
            for (int j = 0; j < firsts.length; j++) {
                scatter(j, 1, local, j * count, vector);
            }
        }

        @Override
        void scatter(int j, double weight, double[] values, int offset, double[] vector) {
            int n = unwrapped[j];
            add(weight, values, offset, vector, firsts[j], n);
            add(weight, values, offset + n, vector, firsts[j] + n * step - size, count - n);
        }

        private void add(double weight, double[] values, int from, double[] vector, int place, int n) {
            if (step == 1) {
                Vectors.add(weight, values, from, vector, place, n);
                return;
            }
            for (int e = from; e < from + n; e++, place += step) {
                vector[place] += weight * values[e];
            }
        }

        @Override
        void store(double[] values, double[] vector) {
            System.arraycopy(values, 0, vector, firsts[0], count);
        }
    }

    /** One local unknown, whose places come in runs of equal steps. One that does not exist reads as zero. */
    static final class Runs extends Restriction {

        /** By run: its first place or -1, and the cell after its last. */
        private final int[] firsts;

        private final int[] ends;
        private final int step;

        /** One run. */
        Runs(int count, int first, int step) {
            firsts = new int[] {first};
            ends = new int[] {count};
            this.step = step;
        }

        Runs(int count, IntUnaryOperator placeOfCell) {
            int[] places = new int[count];
            Arrays.setAll(places, placeOfCell);
            step = IntStream.range(1, count)
                    .filter(e -> places[e - 1] >= 0 && places[e] > places[e - 1])
                    .map(e -> places[e] - places[e - 1])
                    .findFirst()
                    .orElse(1);
            ends = IntStream.rangeClosed(1, count)
                    .filter(e -> e == count || places[e - 1] < 0 || places[e] != places[e - 1] + step)
                    .toArray();
            firsts = new int[ends.length];
            Arrays.setAll(firsts, run -> places[run == 0 ? 0 : ends[run - 1]]);
        }

        @Override
        int contiguousFrom() {
            return firsts.length == 1 && step == 1 ? firsts[0] : -1;
        }

        void mark(BitSet places) {
            for (int run = 0, e = 0; run < ends.length; e = ends[run++]) {
                if (step == 1) {
                    places.set(firsts[run], firsts[run] + ends[run] - e);
                } else {
                    for (int k = 0; k < ends[run] - e; k++) {
                        places.set(firsts[run] + k * step);
                    }
                }
            }
        }

        /** The place of each cell. */
        int[] places() {
            int[] places = new int[ends[ends.length - 1]];
            for (int run = 0, e = 0; run < ends.length; run++) {
                for (int place = firsts[run]; e < ends[run]; e++, place += step) {
                    places[e] = place;
                }
            }
            return places;
        }

        @Override
        void gather(double[] vector, double[] local) {
            for (int run = 0, e = 0; run < ends.length; e = ends[run++]) {
                if (firsts[run] < 0) {
                    local[e] = 0;
                } else {
                    copy(vector, firsts[run], step, local, e, 1, ends[run] - e);
                }
            }
        }

        @Override
        void store(double[] values, double[] vector) {
            for (int run = 0, e = 0; run < ends.length; e = ends[run++]) {
                copy(values, e, 1, vector, firsts[run], step, ends[run] - e);
            }
        }

        @Override
        void scatter(double[] local, double[] vector) {
            scatter(0, 1, local, 0, vector);
        }

        @Override
        void scatter(int j, double weight, double[] values, int offset, double[] vector) {
            for (int run = 0, e = 0; run < ends.length; run++) {
                for (int place = firsts[run]; e < ends[run]; e++, place += step) {
                    vector[place] += weight * values[offset + e];
                }
            }
        }
    }

    /** Any places, each with a sign. One that does not exist has the sign 0. */
    static final class Listed extends Restriction {
        private final int count;
        private final int[] places;
        private final double[] signs;

        Listed(Numbering numbering, CellSet cells, int[] locals, int field) {
            count = cells.count();
            places = new int[locals.length * count];
            signs = new double[places.length];
            for (int j = 0; j < locals.length; j++) {
                for (int e = 0; e < count; e++) {
                    int unknown = numbering.unknown(cells.get(e), locals[j], field);
                    places[j * count + e] = Math.max(0, unknown);
                    signs[j * count + e] = unknown < 0 ? 0 : numbering.sign(cells.get(e), locals[j]);
                }
            }
        }

        double[] signs() {
            return signs;
        }

        @Override
        void gather(double[] vector, double[] local) {
            for (int k = 0; k < places.length; k++) {
                local[k] = signs[k] * vector[places[k]];
            }
        }

        @Override
        void scatter(double[] local, double[] vector) {
            for (int k = 0; k < places.length; k++) {
                vector[places[k]] += signs[k] * local[k];
            }
        }

        @Override
        void scatter(int j, double weight, double[] values, int offset, double[] vector) {
            for (int e = 0; e < count; e++) {
                vector[places[j * count + e]] += signs[j * count + e] * weight * values[offset + e];
            }
        }

        @Override
        void store(double[] values, double[] vector) {
            for (int e = 0; e < count; e++) {
                vector[places[e]] = values[e];
            }
        }
    }
}
