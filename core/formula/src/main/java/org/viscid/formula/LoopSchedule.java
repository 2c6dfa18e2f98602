package org.viscid.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.viscid.formula.Program.Instruction;

/**
 * Cuts a program into successive loops, and gives an array to each value that passes from one to another. The arrays
 * are numbered: first the inputs, then the results, then temporaries.
 */
final class LoopSchedule {
    /** The JIT vectorizes a loop only up to about this cost, where an operation counts 1. */
    private static final int VECTORIZED = 20;

    /** A longer loop would make a method that the JIT declines to compile. */
    private static final int SCALAR = 400;

    /** The JIT inlines the Vector API only up to a size of the method. */
    private static final int VECTORS = 300;

    private static final int ACCESS_COST = 2;

    /** One loop: the instructions it computes, and for each array that it writes the instruction stored there. */
    static final class Segment {
        final List<Integer> computed = new ArrayList<>();
        final Map<Integer, Integer> stored = new LinkedHashMap<>();
    }

    private final List<Instruction> code;
    private final List<Segment> segments = new ArrayList<>();

    /** By instruction: the last one that reads it, and the array from which later loops read it. */
    private final int[] lastUse;

    private final int[] arrayOf;
    private int arrays;
    private final int firstTemporary;

    LoopSchedule(Program program, int changing, int inputs, FusedLoop.Style style) {
        ShortChains stages = style == FusedLoop.Style.VECTORS ? ShortChains.of(program) : ShortChains.single(program);
        List<Integer> results = stages.results();
        code = stages.code();
        lastUse = new int[code.size()];
        arrayOf = new int[code.size()];
        firstTemporary = inputs + results.size();
        arrays = firstTemporary;
        for (int k = 0; k < code.size(); k++) {
            for (int arg : code.get(k).args()) {
                lastUse[arg] = k;
            }
            arrayOf[k] = code.get(k).op() == Op.VARIABLE ? code.get(k).operand() - Node.FIRST_INPUT : -1;
        }
        cut(new HashSet<>(results), stages.starts(), style);
        for (int r = 0; r < results.size(); r++) {
            int k = results.get(r);
            segments.stream()
                    .filter(segment -> segment.computed.contains(k))
                    .findFirst()
                    .orElse(segments.get(segments.size() - 1))
                    .stored
                    .put(inputs + r, k);
            arrayOf[k] = arrayOf[k] < 0 ? inputs + r : arrayOf[k];
        }
        assignTemporaries(style == FusedLoop.Style.SHORT_LOOPS ? changing : 0, results);
    }

    private void cut(Set<Integer> results, Set<Integer> starts, FusedLoop.Style style) {
        Segment segment = new Segment();
        segments.add(segment);
        for (int k = 0; k < code.size(); k++) {
            if (code.get(k).varies() && code.get(k).op() != Op.VARIABLE) {
                segment.computed.add(k);
                int size = segment.computed.size();
                boolean full = switch (style) {
                    case SCALAR -> size > SCALAR;
                    case SHORT_LOOPS -> cost(segment.computed, results) > VECTORIZED;
                    case VECTORS -> cost(segment.computed, results) > VECTORS;
                };
                if (size > 1 && (full || starts.contains(k))) {
                    segment.computed.remove(size - 1);
                    segment = new Segment();
                    segment.computed.add(k);
                    segments.add(segment);
                }
            }
        }
    }

    private int cost(List<Integer> computed, Set<Integer> results) {
        int last = computed.get(computed.size() - 1);
        Set<Integer> accessed = new HashSet<>();
        for (int k : computed) {
            for (int arg : code.get(k).args()) {
                if (code.get(arg).varies()
                        && (arg < computed.get(0) || code.get(arg).op() == Op.VARIABLE)) {
                    accessed.add(arg);
                }
            }
            if (lastUse[k] > last || results.contains(k)) {
                accessed.add(k);
            }
        }
        return computed.size() + ACCESS_COST * accessed.size();
    }

    /**
     * A temporary, or one of so many inputs, is used again once its last reader has run, so that all stay in the cache.
     */
    private void assignTemporaries(int spentInputs, List<Integer> results) {
        Deque<Integer> free = new ArrayDeque<>();
        List<Integer> live = new ArrayList<>(IntStream.range(0, code.size())
                .filter(k -> arrayOf[k] >= 0 && arrayOf[k] < spentInputs && !results.contains(k))
                .boxed()
                .toList());
        for (Segment segment : segments.subList(0, segments.size() - 1)) {
            int last = segment.computed.get(segment.computed.size() - 1);
            // A loop reads all its arrays at an index before it writes any.
            live.stream().filter(k -> lastUse[k] <= last).forEach(k -> free.push(arrayOf[k]));
            live.removeIf(k -> lastUse[k] <= last);
            for (int k : segment.computed) {
                if (lastUse[k] > last && arrayOf[k] < 0) {
                    arrayOf[k] = free.isEmpty() ? arrays++ : free.pop();
                    segment.stored.put(arrayOf[k], k);
                    live.add(k);
                }
            }
        }
    }

    /** The instructions that a loop reads or stores, but does not compute. */
    Set<Integer> operands(Segment segment) {
        Set<Integer> operands = new TreeSet<>(segment.stored.values());
        segment.computed.forEach(k -> operands.addAll(code.get(k).args()));
        segment.computed.forEach(operands::remove);
        return operands;
    }

    List<Instruction> code() {
        return code;
    }

    List<Segment> segments() {
        return segments;
    }

    int arrayOf(int instruction) {
        return arrayOf[instruction];
    }

    int arrays() {
        return arrays;
    }

    boolean isTemporary(int array) {
        return array >= firstTemporary;
    }
}
