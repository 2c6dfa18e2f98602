package org.viscid.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.viscid.formula.Program.Instruction;

/**
 * A program in stages, none with a long chain of operations that wait for each other. A processor overlaps successive
 * points only if the chain is short. Each cut lies where few values cross it, since those must go through memory.
 *
 * @param starts the instructions with which a stage begins
 */
record ShortChains(List<Instruction> code, List<Integer> results, Set<Integer> starts) {
    /** In cycles. */
    private static final int LONGEST_CHAIN = 100;

    /** The whole program as one. */
    static ShortChains single(Program program) {
        return new ShortChains(program.code(), program.results(), Set.of());
    }

    static ShortChains of(Program program) {
        List<Instruction> code = program.code();
        // By instruction: the cycles from it to the end, and the least of those of its readers
        int[] remaining = new int[code.size()];
        int[] lastRead = new int[code.size()];
        Arrays.fill(lastRead, Integer.MAX_VALUE);
        for (int k = code.size() - 1; k >= 0; k--) {
            remaining[k] += latency(code.get(k).op());
            for (int arg : code.get(k).args()) {
                remaining[arg] = Math.max(remaining[arg], remaining[k]);
                lastRead[arg] = Math.min(lastRead[arg], remaining[k]);
            }
        }
        IntPredicate computed = k -> code.get(k).varies() && code.get(k).op() != Op.VARIABLE;
        int longest = IntStream.range(0, code.size())
                .filter(computed)
                .map(k -> remaining[k])
                .max()
                .orElse(0);
        NavigableSet<Integer> cuts = new TreeSet<>(Set.of(0));
        while (longest - cuts.last() > LONGEST_CHAIN) {
            cuts.add(IntStream.rangeClosed(
                            cuts.last() + LONGEST_CHAIN / 3,
                            Math.min(cuts.last() + LONGEST_CHAIN, longest - LONGEST_CHAIN / 3))
                    .boxed()
                    .min(Comparator.comparingLong(cut -> IntStream.range(0, code.size())
                            .filter(k -> computed.test(k) && remaining[k] > cut && lastRead[k] <= cut)
                            .count()))
                    .orElseThrow());
        }
        return sorted(
                program,
                k -> computed.test(k) ? cuts.tailSet(remaining[k], true).size() : 0);
    }

    private static int latency(Op op) {
        return switch (op) {
            case NEGATE, ABS -> 1;
            case ADD, SUBTRACT, MULTIPLY -> 3;
            case DIVIDE, SQRT -> 15;
            default -> 12;
        };
    }

    private static ShortChains sorted(Program program, IntUnaryOperator stage) {
        List<Integer> order = IntStream.range(0, program.code().size())
                .boxed()
                .sorted(Comparator.comparingInt(stage::applyAsInt))
                .toList();
        int[] place = new int[order.size()];
        List<Instruction> code = new ArrayList<>();
        Set<Integer> starts = new HashSet<>();
        for (int k : order) {
            Instruction old = program.code().get(k);
            place[k] = code.size();
            if (place[k] > 0 && stage.applyAsInt(k) != stage.applyAsInt(order.get(place[k] - 1))) {
                starts.add(place[k]);
            }
            code.add(new Instruction(
                    old.op(), old.args().stream().map(arg -> place[arg]).toList(), old.operand(), old.varies()));
        }
        return new ShortChains(
                code, program.results().stream().map(k -> place[k]).toList(), starts);
    }
}
