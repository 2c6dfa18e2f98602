package org.viscid.formula;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.viscid.formula.Program.Instruction;

/**
 * Writes the loops of a kernel with the Vector API. Each operation gives the same bits as its scalar one. The API is
 * named only in the bytecode, so nothing else depends on its module.
 */
final class VectorWriter {
    private static final Set<Op> OPERATIONS = EnumSet.of(
            Op.VARIABLE,
            Op.NEGATE,
            Op.ADD,
            Op.SUBTRACT,
            Op.MULTIPLY,
            Op.DIVIDE,
            Op.MIN,
            Op.MAX,
            Op.ABS,
            Op.SQRT,
            Op.SIGN,
            Op.LESS,
            Op.LESS_OR_EQUAL,
            Op.EQUAL,
            Op.IF,
            Op.CONFINED);
    private static final Type VECTOR = type("DoubleVector");
    private static final Type OPERAND = type("Vector");
    private static final Type MASK = type("VectorMask");
    private static final Type SPECIES = type("VectorSpecies");
    private static final Type COMPARISON = type("VectorOperators$Comparison");
    private static final Type DOUBLES = Type.getType(double[].class);
    private static final int OFFSETS = 5;

    /** The local variables of an array and of its offset. A temporary has no offset, which saves a register. */
    private record Place(int array, int offset) {}

    private final LoopSchedule schedule;
    private final KernelWriter scalars;
    private final GeneratorAdapter out;

    /** By instruction, the local variable of its vector or, if it does not vary, its place in the last array. */
    private final Map<Integer, Integer> vectors = new HashMap<>();

    private final Map<Integer, Integer> constants = new HashMap<>();
    private int table;

    private int index;

    private VectorWriter(LoopSchedule schedule, KernelWriter scalars) {
        this.schedule = schedule;
        this.scalars = scalars;
        out = scalars.out;
    }

    private static Type type(String name) {
        return Type.getObjectType("jdk/incubator/vector/" + name);
    }

    static boolean suits(List<Instruction> code) {
        return code.stream().allMatch(instruction -> !instruction.varies() || OPERATIONS.contains(instruction.op()));
    }

    static Kernel.OnVectors of(LoopSchedule schedule) {
        ClassWriter owner = KernelWriter.begin(Kernel.OnVectors.class);
        Method run = KernelWriter.methodOf(Kernel.OnVectors.class);
        KernelWriter all = new KernelWriter(schedule.code(), owner, run);
        for (int s = 0; s < schedule.segments().size(); s++) {
            // The launcher has the JIT take up methods of this name early, since they are slow until it has.
            Method loop = new Method("vectorLoop" + s, run.getDescriptor());
            KernelWriter writer = new KernelWriter(schedule.code(), owner, loop);
            new VectorWriter(schedule, writer).writeLoop(schedule.segments().get(s));
            writer.end();
            all.out.loadThis();
            all.out.loadArgs();
            all.out.invokeVirtual(KernelWriter.SELF, loop);
        }
        all.end();
        return KernelWriter.define(owner, Kernel.OnVectors.class, schedule.code());
    }

    private void writeLoop(LoopSchedule.Segment segment) {
        Map<Integer, Place> read = new HashMap<>();
        table = scalars.array(schedule.arrays());
        for (int k : schedule.operands(segment)) {
            if (schedule.code().get(k).varies()) {
                read.put(k, place(schedule.arrayOf(k)));
            } else {
                // Held as vectors they would spill, and the stack is not aligned for that.
                int value = scalars.value(k);
                out.loadLocal(table);
                out.push(constants.size());
                out.loadLocal(value);
                out.arrayStore(DOUBLE_TYPE);
                constants.put(k, constants.size());
            }
        }
        Map<Place, Integer> written = new LinkedHashMap<>();
        segment.stored.forEach((array, k) -> written.put(place(array), k));
        out.push(0);
        index = scalars.store(INT_TYPE);
        Label top = out.mark();
        Label end = out.newLabel();
        out.loadLocal(index);
        out.loadArg(KernelWriter.COUNT);
        out.ifICmp(GeneratorAdapter.GE, end);
        read.forEach((k, place) -> {
            pushSpecies();
            pushPlace(place);
            out.invokeStatic(VECTOR, new Method("fromArray", VECTOR, new Type[] {SPECIES, DOUBLES, INT_TYPE}));
            vectors.put(k, scalars.store(VECTOR));
        });
        for (int k : segment.computed) {
            pushResult(schedule.code().get(k));
            vectors.put(k, scalars.store(VECTOR));
        }
        written.forEach((place, k) -> {
            push(k);
            pushPlace(place);
            call("intoArray", Type.VOID_TYPE, DOUBLES, INT_TYPE);
        });
        out.iinc(index, VectorModule.lanes());
        out.goTo(top);
        out.mark(end);
    }

    private Place place(int array) {
        if (schedule.isTemporary(array)) {
            out.push(0);
        } else {
            scalars.pushElement(OFFSETS, array, INT_TYPE);
        }
        int offset = scalars.store(INT_TYPE);
        return new Place(scalars.array(array), offset);
    }

    private void pushPlace(Place place) {
        out.loadLocal(place.array());
        out.loadLocal(place.offset());
        out.loadLocal(index);
        out.math(GeneratorAdapter.ADD, INT_TYPE);
    }

    private void pushSpecies() {
        out.getStatic(VECTOR, "SPECIES_" + Double.SIZE * VectorModule.lanes(), SPECIES);
    }

    private void push(int instruction) {
        Integer constant = constants.get(instruction);
        if (constant == null) {
            out.loadLocal(Objects.requireNonNull(vectors.get(instruction)));
        } else {
            broadcast(() -> {
                out.loadLocal(table);
                out.push(constant);
                out.arrayLoad(DOUBLE_TYPE);
            });
        }
    }

    private void broadcast(Runnable value) {
        pushSpecies();
        value.run();
        out.invokeStatic(VECTOR, new Method("broadcast", VECTOR, new Type[] {SPECIES, DOUBLE_TYPE}));
    }

    private void call(String name, Type result, Type... arguments) {
        out.invokeVirtual(VECTOR, new Method(name, result, arguments));
    }

    /** The piecewise ones are as in {@link Functions}. */
    private void pushResult(Instruction instruction) {
        List<Runnable> args =
                instruction.args().stream().<Runnable>map(k -> () -> push(k)).toList();
        Runnable a = args.get(0);
        Runnable b = args.get(args.size() > 1 ? 1 : 0);
        switch (instruction.op()) {
            case LESS -> comparison(a, "LT", "GE", b);
            case LESS_OR_EQUAL -> comparison(a, "LE", "GT", b);
            case EQUAL -> {
                comparison(a, "EQ", "LT", b);
                where(a, "GT", b, number(0));
            }
            case IF -> {
                b.run();
                where(a, "EQ", number(0), args.get(2));
                where(a, "NE", a, number(Double.NaN));
            }
            case CONFINED -> {
                number(Double.NaN).run();
                where(b, "GT", number(0), a);
                where(a, "EQ", number(0), a);
            }
            case SIGN -> {
                a.run();
                where(a, "GT", number(0), number(1));
                where(a, "LT", number(0), number(-1));
            }
            default -> {
                args.forEach(Runnable::run);
                call(
                        instruction
                                .op()
                                .name()
                                .substring(0, instruction.op() == Op.SQRT ? 4 : 3)
                                .toLowerCase(Locale.ROOT),
                        VECTOR,
                        args.size() == 1 ? new Type[0] : new Type[] {OPERAND});
            }
        }
    }

    private Runnable number(double value) {
        return () -> broadcast(() -> out.push(value));
    }

    private void comparison(Runnable a, String holds, String fails, Runnable b) {
        number(Double.NaN).run();
        where(a, holds, b, number(1));
        where(a, fails, b, number(0));
    }

    /** Replaces those lanes of the vector on the stack in which a relation holds. */
    private void where(Runnable a, String relation, Runnable b, Runnable replacement) {
        replacement.run();
        a.run();
        out.getStatic(type("VectorOperators"), relation, COMPARISON);
        b.run();
        call("compare", MASK, COMPARISON, OPERAND);
        call("blend", VECTOR, OPERAND, MASK);
    }
}
