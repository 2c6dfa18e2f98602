package org.viscid.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Evaluator;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.PointFunction;
import org.viscid.api.formula.Variable;

/**
 * Several formulas compiled together, so that they share their common parts. Some of their variables change from one
 * evaluation to the next, and the others are fixed at each point. Costly parts in those alone are tabulated once, or
 * once for each time, so that a Newton iteration pays only for what depends on the fields. Immutable.
 */
public final class FusedLoop {
    /** How the loop over the points is written. The results are the same to the last bit. */
    public enum Style {
        SCALAR,
        /** Many loops, each short enough for the JIT to vectorize. */
        SHORT_LOOPS,
        /** By the Vector API, which can read the variables where they lie. */
        VECTORS
    }

    /** The kernel of one shape, and at how many points it has been evaluated; threads may lose a few counts. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Code(Kernel.OnArrays kernel, int arrays, long[] uses, VectorLoop vectors) {}

    /** Short loops are many, and the JIT must compile each. That pays only after about so many points. */
    private static final long LEAST_USES = 4_000_000;

    /** Fewer operations are vectorized as they are. */
    private static final int FEW_OPERATIONS = 16;

    /** The fewest points at once for which each style pays. */
    private static final int LEAST_FOR_SHORT_LOOPS = 96;

    private static final int LEAST_FOR_VECTORS = 16;

    private static final Memo<List<Object>, FusedLoop> LOOPS = new Memo<>();
    private static final Memo<List<Object>, Code> KERNELS = new Memo<>();

    private final int changing;
    private final int results;
    private final int operations;
    private final boolean timeDependent;
    private final boolean byVectors;

    /** What follows the changing variables in the kernel's arrays: fixed variables and tabulated parts. */
    private final List<Node> given = new ArrayList<>();

    private final Code code;
    private final double[] constants;
    private final PointFunction[] functions;

    /** Compiles formulas. The style must be scalar, or one that such a loop has {@link #advise advised}. */
    public static FusedLoop of(List<Formula> formulas, List<Variable> changing, Style style) {
        return ofNodes(nodes(formulas), nodes(changing), style);
    }

    private static List<Node> nodes(List<? extends Formula> formulas) {
        List<Node> nodes = new ArrayList<>(formulas.size());
        formulas.forEach(formula -> nodes.add(Expression.nodeOf(formula)));
        return nodes;
    }

    private static FusedLoop ofNodes(List<Node> roots, List<Node> changing, Style style) {
        for (Node root : roots) {
            if (!root.symbolic) {
                // A Java function may hold a whole solution, which must not be kept alive.
                return new FusedLoop(roots, changing, style);
            }
        }
        return LOOPS.get(List.of(roots, changing, style), key -> new FusedLoop(roots, changing, style));
    }

    private FusedLoop(List<Node> roots, List<Node> variables, Style style) {
        changing = variables.size();
        results = roots.size();
        timeDependent = roots.stream().anyMatch(root -> root.dependsOn(Node.T));
        Map<Node, Integer> places = new HashMap<>();
        IntStream.range(0, changing).forEach(j -> places.putIfAbsent(variables.get(j), j));
        Program program = PowersOfTwo.shortest(Algebra.rewrite(roots, node -> {
            Integer place = places.get(node);
            if (place != null) {
                return Node.variable(Node.FIRST_INPUT + place);
            }
            if (!node.varies() || (node.op != Op.VARIABLE && !isWorthTabulating(node, variables))) {
                return null;
            }
            given.add(node);
            return Node.variable(Node.FIRST_INPUT + changing + given.size() - 1);
        }));
        int inputs = changing + given.size();

        Style written = style == Style.VECTORS ? Style.SCALAR : style;
        code = KERNELS.get(List.of(program.code(), program.results(), changing, inputs, written), key -> {
            LoopSchedule schedule = new LoopSchedule(program, changing, inputs, written);
            return new Code(
                    KernelWriter.onArrays(schedule), schedule.arrays(), new long[1], new VectorLoop(program, inputs));
        });
        // The shape may have been forgotten since the advice.
        byVectors = style == Style.VECTORS && code.vectors().offer(0) == VectorLoop.State.READY;
        operations = program.code().size();
        constants = program.constants();
        functions = program.functions();
    }

    private boolean isWorthTabulating(Node node, List<Node> variables) {
        return node.costly
                && (changing > 0 || (timeDependent && !node.dependsOn(Node.T)))
                && variables.stream().noneMatch(variable -> node.dependsOn(variable.number()));
    }

    /** One formula on arrays, where all its inputs change; see {@link Formula#bind}. */
    static Evaluator bind(Node root, double[] x, double[] y, double[][] inputs) {
        List<Node> variables = root.inputs();
        FusedLoop loop = ofNodes(List.of(root), variables, Style.SCALAR);
        Points points = loop.new Points(x.length, node -> node.number() == Node.X ? x : y);
        Registers registers = loop.new Registers(x.length, loop.changing + loop.given.size() + 1);
        for (int j = 0; j < variables.size(); j++) {
            registers.arrays[j] = inputs[variables.get(j).number() - Node.FIRST_INPUT];
        }
        return (t, out) -> {
            registers.arrays[loop.changing + loop.given.size()] = out;
            points.evaluate(t, registers);
        };
    }

    /** A measure of the work at each point. */
    public int operations() {
        return operations;
    }

    /**
     * Counts evaluations at so many points, in blocks of a length. Empty while a faster style than this may yet come.
     */
    public Optional<Style> advise(int points, int length) {
        if (length < LEAST_FOR_VECTORS) {
            return Optional.of(Style.SCALAR);
        }
        code.uses()[0] += points;
        return switch (code.vectors().offer(points)) {
            case READY -> Optional.of(Style.VECTORS);
            case UNTRIED, ON_TRIAL -> Optional.empty();
            case UNAVAILABLE ->
                length < LEAST_FOR_SHORT_LOOPS || operations <= FEW_OPERATIONS
                        ? Optional.of(Style.SCALAR)
                        : code.uses()[0] >= LEAST_USES ? Optional.of(Style.SHORT_LOOPS) : Optional.empty();
        };
    }

    /**
     * How many entries of another array the loop touches if it works in place on so many points; empty if it cannot.
     */
    public OptionalInt reach(int count) {
        return byVectors ? OptionalInt.of(whole(count)) : OptionalInt.empty();
    }

    VectorLoop vectors() {
        return code.vectors();
    }

    /** So many points, with an array for each coordinate and fixed variable that is asked for. */
    public Points points(int count, Function<Variable, double[]> fixed) {
        return new Points(count, node -> fixed.apply(Formulas.variable(node.number())));
    }

    /** Work arrays for up to so many points. */
    public Registers registers(int length) {
        Registers registers = new Registers(length, changing + given.size());
        for (int j = 0; j < changing; j++) {
            registers.own[j] = new double[padded(length)];
            registers.arrays[j] = registers.own[j];
        }
        return registers;
    }

    /** Room for whole vectors. With its header such an array fills whole cache lines, so several are aligned alike. */
    public static int padded(int length) {
        return whole(length) + 6;
    }

    private static int whole(int length) {
        return (length + VectorLoop.LANES - 1) / VectorLoop.LANES * VectorLoop.LANES;
    }

    /** The arrays of the changing variables and of the results, which belong to one thread. */
    public final class Registers {
        private final double[][] arrays = new double[byVectors ? code.vectors().arrays() : code.arrays()][];
        private final int[] offsets = new int[arrays.length];
        private final double[][] own = new double[changing][];
        private final double[][] ownResults = new double[results][];
        private @Nullable Points loaded;

        private Registers(int length, int firstOwn) {
            for (int j = firstOwn; j < arrays.length; j++) {
                arrays[j] = new double
                        [byVectors && j == arrays.length - 1 ? code.vectors().constants() : padded(length)];
            }
            System.arraycopy(arrays, changing + given.size(), ownResults, 0, results);
        }

        /** The array to fill with a variable. */
        public double[] variable(int index) {
            arrays[index] = own[index];
            offsets[index] = 0;
            return own[index];
        }

        /** Has a variable read from a place in another array. See {@link FusedLoop#reach}. */
        public void readInPlace(int index, double[] source, int from) {
            arrays[index] = source;
            offsets[index] = from;
        }

        /**
         * Has a result written to a place in another array, which no variable is read from. See {@link
         * FusedLoop#reach}.
         */
        public void writeInPlace(int index, double[] target, int from) {
            readInPlace(changing + given.size() + index, target, from);
        }

        /** Has a result written to its own array again. */
        public void writeToRegister(int index) {
            writeInPlace(index, ownResults[index], 0);
        }

        public double[] result(int index) {
            return arrays[changing + given.size() + Objects.checkIndex(index, results)];
        }
    }

    /** A set of points with what is fixed or tabulated on them. One thread at a time may use it. */
    public final class Points {
        private final int count;
        private final double[][] arrays = new double[given.size()][];
        private final List<Tabulated> parts = new ArrayList<>(0);

        private Points(int count, Function<Node, double[]> fixed) {
            this.count = count;
            for (int j = 0; j < arrays.length; j++) {
                if (given.get(j).op == Op.VARIABLE) {
                    arrays[j] = fixed.apply(given.get(j));
                    arrays[j] = byVectors && arrays[j].length < whole(count)
                            ? Arrays.copyOf(arrays[j], whole(count))
                            : arrays[j];
                } else {
                    Tabulated part =
                            new Tabulated(ofNodes(List.of(given.get(j)), List.of(), Style.SCALAR), count, fixed);
                    parts.add(part);
                    arrays[j] = part.registers.result(0);
                }
            }
        }

        /** Overwrites the results in the registers, from the variables that they hold. It may overwrite those too. */
        public void evaluate(double t, Registers registers) {
            for (int j = 0; j < parts.size(); j++) {
                parts.get(j).update(t);
            }
            if (!equals(registers.loaded)) {
                System.arraycopy(arrays, 0, registers.arrays, changing, arrays.length);
                registers.loaded = this;
            }
            if (byVectors) {
                code.vectors().run(constants, t, registers.arrays, registers.offsets, whole(count));
            } else {
                code.kernel().run(constants, functions, t, registers.arrays, count);
            }
        }
    }

    private static final class Tabulated {
        private final boolean timeDependent;
        private final Points points;
        private final Registers registers;
        private double time = Double.NaN;

        Tabulated(FusedLoop loop, int count, Function<Node, double[]> fixed) {
            timeDependent = loop.timeDependent;
            points = loop.new Points(count, fixed);
            registers = loop.registers(count);
        }

        void update(double t) {
            if (timeDependent ? t != time : Double.isNaN(time)) {
                points.evaluate(t, registers);
                time = t;
            }
        }
    }
}
