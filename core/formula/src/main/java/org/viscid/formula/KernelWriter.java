package org.viscid.formula;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.viscid.api.InputException;
import org.viscid.api.formula.PointFunction;
import org.viscid.formula.Program.Instruction;

/**
 * Writes the bytecode of a {@link Kernel}. Each instruction becomes a local variable. A loop reads and writes every
 * array at the same index and has no other state, which is the shape that the JIT vectorizes.
 */
final class KernelWriter {

    static final Memo<Integer, MatrixKernel> PRODUCTS = new Memo<>();

    private static final Type DOUBLES = Type.getType(double[].class);
    private static final Type FUNCTION = Type.getType(PointFunction.class);
    static final Type SELF = Type.getObjectType(Type.getInternalName(Kernel.class) + "Impl");
    private static final Method AT = Method.getMethod("double at(double, double, double, double[])");

    // The arguments of the methods of Kernel
    private static final int CONSTANTS = 0;
    private static final int FUNCTIONS = 1;
    private static final int FIRST_VARIABLE = 2;
    private static final int INPUTS = 5;
    private static final int ARRAYS = 3;
    static final int COUNT = 4;
    private static final int STRIDE = 6;

    private final List<Instruction> code;
    final GeneratorAdapter out;

    // The local variables of the values and of the calls' buffers, by instruction
    private final Map<Integer, Integer> values = new HashMap<>();
    private final Map<Integer, Integer> buffers = new HashMap<>();

    KernelWriter(List<Instruction> code, ClassWriter owner, Method method) {
        this.code = code;
        out = new GeneratorAdapter(Opcodes.ACC_PUBLIC, method, null, null, owner);
    }

    /** Compiles a program whose result is its last instruction. */
    static Kernel.AtPoint atPoint(List<Instruction> code) {
        ClassWriter owner = begin(Kernel.AtPoint.class);
        KernelWriter writer = new KernelWriter(code, owner, methodOf(Kernel.AtPoint.class));
        writer.out.loadLocal(writer.value(code.size() - 1));
        writer.end();
        return define(owner, Kernel.AtPoint.class, code);
    }

    /** Compiles each loop into a method of its own. */
    static Kernel.OnArrays onArrays(LoopSchedule schedule) {
        ClassWriter owner = begin(Kernel.OnArrays.class);
        Method run = methodOf(Kernel.OnArrays.class);
        KernelWriter all = new KernelWriter(schedule.code(), owner, run);
        for (int s = 0; s < schedule.segments().size() - 1; s++) {
            Method loop = new Method("loop" + s, run.getDescriptor());
            KernelWriter writer = new KernelWriter(schedule.code(), owner, loop);
            writer.writeLoop(schedule, schedule.segments().get(s));
            writer.end();
            all.out.loadThis();
            all.out.loadArgs();
            all.out.invokeVirtual(SELF, loop);
        }
        all.writeLoop(schedule, schedule.segments().get(schedule.segments().size() - 1));
        all.end();
        return define(owner, Kernel.OnArrays.class, schedule.code());
    }

    static MatrixKernel product(int rows, int columns) {
        ClassWriter owner = begin(MatrixKernel.class);
        KernelWriter writer = new KernelWriter(List.of(), owner, methodOf(MatrixKernel.class));
        GeneratorAdapter out = writer.out;
        int[] x = new int[columns];
        for (int j = 0; j < columns; j++) {
            writer.pushPlace(1, j);
            out.arrayLoad(DOUBLE_TYPE);
            out.loadArg(3);
            out.math(GeneratorAdapter.SUB, DOUBLE_TYPE);
            x[j] = writer.store(DOUBLE_TYPE);
        }
        for (int i = rows - 1; i >= 0; i--) {
            writer.pushPlace(4, i);
            out.dup2();
            out.arrayLoad(DOUBLE_TYPE);
            for (int j = columns - 1; j >= 0; j--) {
                writer.pushElement(0, i * columns + j, DOUBLE_TYPE);
                out.loadLocal(x[j]);
                out.math(GeneratorAdapter.MUL, DOUBLE_TYPE);
                out.math(GeneratorAdapter.ADD, DOUBLE_TYPE);
            }
            out.arrayStore(DOUBLE_TYPE);
        }
        writer.end();
        return define(owner, MatrixKernel.class, List.of());
    }

    /** Pushes one of the vectors of a {@link MatrixKernel}, and the place of an entry in it. */
    private void pushPlace(int argument, int entry) {
        out.loadArg(argument);
        out.loadArg(argument + 1);
        out.loadArg(STRIDE);
        out.push(entry);
        out.math(GeneratorAdapter.MUL, INT_TYPE);
        out.math(GeneratorAdapter.ADD, INT_TYPE);
    }

    static Method methodOf(Class<? extends Kernel> kind) {
        return Method.getMethod(Stream.of(kind.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .findFirst()
                .orElseThrow());
    }

    static ClassWriter begin(Class<? extends Kernel> kind) {
        ClassWriter owner = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {Type.getInternalName(kind)};
        owner.visit(Opcodes.V17, Opcodes.ACC_FINAL, SELF.getInternalName(), null, "java/lang/Object", interfaces);
        Method constructor = Method.getMethod("void <init>()");
        GeneratorAdapter init = new GeneratorAdapter(0, constructor, null, null, owner);
        init.loadThis();
        init.invokeConstructor(Type.getType(Object.class), constructor);
        init.returnValue();
        init.endMethod();
        return owner;
    }

    void end() {
        out.returnValue();
        out.endMethod();
    }

    /** Kernels are hidden classes, so the JVM unloads those that are forgotten. */
    static <K> K define(ClassWriter owner, Class<K> kind, List<Instruction> code) {
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(owner.toByteArray(), true)
                    .lookupClass();
            return kind.cast(type.getDeclaredConstructor().newInstance());
        } catch (MethodTooLargeException e) {
            throw new InputException(
                    "",
                    "a formula or its derivative is too long to compile (" + code.size()
                            + " operations); simplify it, or give the data as a file");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load a compiled formula", e);
        }
    }

    private void writeLoop(LoopSchedule schedule, LoopSchedule.Segment segment) {
        Set<Integer> operands = schedule.operands(segment);
        segment.computed.stream().filter(k -> code.get(k).op() == Op.CALL).forEach(this::buffer);
        Map<Integer, Integer> read = new LinkedHashMap<>();
        for (int k : operands) {
            if (code.get(k).varies()) {
                read.put(k, array(schedule.arrayOf(k)));
            } else {
                value(k);
            }
        }
        Map<Integer, Integer> written = new LinkedHashMap<>();
        segment.stored.forEach((array, k) -> written.put(array(array), k));
        out.push(0);
        int index = store(INT_TYPE);
        Label top = out.mark();
        Label end = out.newLabel();
        out.loadLocal(index);
        out.loadArg(COUNT);
        out.ifICmp(GeneratorAdapter.GE, end);
        read.forEach((k, array) -> {
            out.loadLocal(array);
            out.loadLocal(index);
            out.arrayLoad(DOUBLE_TYPE);
            values.put(k, store(DOUBLE_TYPE));
        });
        segment.computed.forEach(this::value);
        written.forEach((array, k) -> {
            out.loadLocal(array);
            out.loadLocal(index);
            out.loadLocal(value(k));
            out.arrayStore(DOUBLE_TYPE);
        });
        out.iinc(index, 1);
        out.goTo(top);
        out.mark(end);
    }

    int array(int number) {
        pushElement(ARRAYS, number, DOUBLES);
        return store(DOUBLES);
    }

    /** The local variable of an instruction, which is computed here if it has not been yet. */
    int value(int k) {
        Integer local = values.get(k);
        if (local == null) {
            int[] args = code.get(k).args().stream().mapToInt(this::value).toArray();
            if (code.get(k).op() == Op.CALL) {
                pushCall(code.get(k), args, buffer(k));
            } else {
                pushResult(code.get(k), args);
            }
            local = store(DOUBLE_TYPE);
            values.put(k, local);
        }
        return local;
    }

    private int buffer(int call) {
        return buffers.computeIfAbsent(call, k -> {
            out.push(code.get(k).args().size() - Node.FIRST_INPUT);
            out.newArray(DOUBLE_TYPE);
            return store(DOUBLES);
        });
    }

    private void pushResult(Instruction instruction, int[] args) {
        Op op = instruction.op();
        for (int arg : args) {
            out.loadLocal(arg);
        }
        switch (op) {
            case CONSTANT -> pushElement(CONSTANTS, instruction.operand(), DOUBLE_TYPE);
            case VARIABLE -> pushVariable(instruction.operand());
            case NEGATE -> out.math(GeneratorAdapter.NEG, DOUBLE_TYPE);
            case ADD -> out.math(GeneratorAdapter.ADD, DOUBLE_TYPE);
            case SUBTRACT -> out.math(GeneratorAdapter.SUB, DOUBLE_TYPE);
            case MULTIPLY -> out.math(GeneratorAdapter.MUL, DOUBLE_TYPE);
            case DIVIDE -> out.math(GeneratorAdapter.DIV, DOUBLE_TYPE);
            default ->
                out.invokeStatic(Type.getType(op.owner), new Method(op.method, "(" + "D".repeat(op.arity) + ")D"));
        }
    }

    private void pushVariable(int variable) {
        if (variable < Node.FIRST_INPUT) {
            out.loadArg(FIRST_VARIABLE + variable);
        } else {
            pushElement(INPUTS, variable - Node.FIRST_INPUT, DOUBLE_TYPE);
        }
    }

    private void pushCall(Instruction call, int[] args, int buffer) {
        for (int j = Node.FIRST_INPUT; j < args.length; j++) {
            out.loadLocal(buffer);
            out.push(j - Node.FIRST_INPUT);
            out.loadLocal(args[j]);
            out.arrayStore(DOUBLE_TYPE);
        }
        pushElement(FUNCTIONS, call.operand(), FUNCTION);
        for (int j = 0; j < Node.FIRST_INPUT; j++) {
            out.loadLocal(args[j]);
        }
        out.loadLocal(buffer);
        out.invokeInterface(FUNCTION, AT);
    }

    void pushElement(int argument, int index, Type type) {
        out.loadArg(argument);
        out.push(index);
        out.arrayLoad(type);
    }

    int store(Type type) {
        int local = out.newLocal(type);
        out.storeLocal(local);
        return local;
    }
}
