package org.viscid.formula;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.viscid.api.formula.PointFunction;
import org.viscid.formula.Program.Instruction;

/**
 * Writes the bytecode of a {@link Kernel}. Each instruction becomes a local variable. The loop reads and writes every
 * array at the same index and has no other state, which is the shape that the JIT vectorizes.
 */
final class KernelWriter {
    private static final Type DOUBLES = Type.getType(double[].class);
    private static final Type FUNCTION = Type.getType(PointFunction.class);
    private static final Method AT = Method.getMethod("double at(double, double, double, double[])");

    // The arguments of both methods of Kernel
    private static final int CONSTANTS = 0;
    private static final int FUNCTIONS = 1;
    private static final int FIRST_VARIABLE = 2;
    private static final int INPUTS = 5;
    private static final int OUT = 6;

    private final List<Instruction> code;
    private final GeneratorAdapter out;
    private final int[] values;

    /** Per instruction, the local with the array of an input or the buffer for a call's fields. */
    private final int[] arrays;

    private KernelWriter(List<Instruction> code, ClassWriter owner, java.lang.reflect.Method declared) {
        this.code = code;
        out = new GeneratorAdapter(Opcodes.ACC_PUBLIC, Method.getMethod(declared), null, null, owner);
        values = new int[code.size()];
        arrays = new int[code.size()];
    }

    static byte[] write(List<Instruction> code) {
        ClassWriter owner = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String kernel = Type.getInternalName(Kernel.class);
        owner.visit(Opcodes.V17, Opcodes.ACC_FINAL, kernel + "Impl", null, "java/lang/Object", new String[] {kernel});
        Method constructor = Method.getMethod("void <init>()");
        GeneratorAdapter init = new GeneratorAdapter(0, constructor, null, null, owner);
        init.loadThis();
        init.invokeConstructor(Type.getType(Object.class), constructor);
        init.returnValue();
        init.endMethod();
        for (java.lang.reflect.Method declared : Kernel.class.getDeclaredMethods()) {
            KernelWriter writer = new KernelWriter(code, owner, declared);
            writer.writeBuffers();
            if (declared.getReturnType() == double.class) {
                writer.writePoint();
            } else {
                writer.writeLoop();
            }
            writer.out.returnValue();
            writer.out.endMethod();
        }
        return owner.toByteArray();
    }

    private void writeBuffers() {
        for (int k = 0; k < code.size(); k++) {
            if (code.get(k).op() == Op.CALL) {
                out.push(code.get(k).args().size() - Node.FIRST_INPUT);
                out.newArray(DOUBLE_TYPE);
                arrays[k] = store(DOUBLES);
            }
        }
    }

    private void writePoint() {
        for (int k = 0; k < code.size(); k++) {
            if (code.get(k).op() == Op.VARIABLE) {
                pushVariableArgument(code.get(k).operand(), DOUBLE_TYPE);
            } else {
                pushResult(k);
            }
            values[k] = store(DOUBLE_TYPE);
        }
        out.loadLocal(values[code.size() - 1]);
    }

    private void writeLoop() {
        for (int k = 0; k < code.size(); k++) {
            Instruction instruction = code.get(k);
            if (instruction.op() == Op.VARIABLE) {
                pushVariableArgument(instruction.operand(), DOUBLES);
                (instruction.varies() ? arrays : values)[k] = store(instruction.varies() ? DOUBLES : DOUBLE_TYPE);
            } else if (!instruction.varies()) {
                pushResult(k);
                values[k] = store(DOUBLE_TYPE);
            }
        }
        out.loadArg(FIRST_VARIABLE + Node.X);
        out.arrayLength();
        int count = store(INT_TYPE);
        out.push(0);
        int index = store(INT_TYPE);
        Label top = out.mark();
        Label end = out.newLabel();
        out.loadLocal(index);
        out.loadLocal(count);
        out.ifICmp(GeneratorAdapter.GE, end);
        writeBody(index);
        out.iinc(index, 1);
        out.goTo(top);
        out.mark(end);
    }

    private void writeBody(int index) {
        for (int k = 0; k < code.size(); k++) {
            if (code.get(k).varies()) {
                if (code.get(k).op() == Op.VARIABLE) {
                    out.loadLocal(arrays[k]);
                    out.loadLocal(index);
                    out.arrayLoad(DOUBLE_TYPE);
                } else {
                    pushResult(k);
                }
                values[k] = store(DOUBLE_TYPE);
            }
        }
        out.loadArg(OUT);
        out.loadLocal(index);
        out.loadLocal(values[code.size() - 1]);
        out.arrayStore(DOUBLE_TYPE);
    }

    private void pushVariableArgument(int variable, Type inputType) {
        if (variable < Node.FIRST_INPUT) {
            out.loadArg(FIRST_VARIABLE + variable);
        } else {
            pushElement(INPUTS, variable - Node.FIRST_INPUT, inputType);
        }
    }

    private void pushResult(int k) {
        Instruction instruction = code.get(k);
        Op op = instruction.op();
        if (op == Op.CALL) {
            pushCall(instruction, arrays[k]);
            return;
        }
        for (int arg : instruction.args()) {
            out.loadLocal(values[arg]);
        }
        switch (op) {
            case CONSTANT -> pushElement(CONSTANTS, instruction.operand(), DOUBLE_TYPE);
            case NEGATE -> out.math(GeneratorAdapter.NEG, DOUBLE_TYPE);
            case ADD -> out.math(GeneratorAdapter.ADD, DOUBLE_TYPE);
            case SUBTRACT -> out.math(GeneratorAdapter.SUB, DOUBLE_TYPE);
            case MULTIPLY -> out.math(GeneratorAdapter.MUL, DOUBLE_TYPE);
            case DIVIDE -> out.math(GeneratorAdapter.DIV, DOUBLE_TYPE);
            default ->
                out.invokeStatic(Type.getType(op.owner), new Method(op.method, "(" + "D".repeat(op.arity) + ")D"));
        }
    }

    private void pushCall(Instruction call, int buffer) {
        List<Integer> args = call.args();
        for (int j = Node.FIRST_INPUT; j < args.size(); j++) {
            out.loadLocal(buffer);
            out.push(j - Node.FIRST_INPUT);
            out.loadLocal(values[args.get(j)]);
            out.arrayStore(DOUBLE_TYPE);
        }
        pushElement(FUNCTIONS, call.operand(), FUNCTION);
        for (int arg : args.subList(0, Node.FIRST_INPUT)) {
            out.loadLocal(values[arg]);
        }
        out.loadLocal(buffer);
        out.invokeInterface(FUNCTION, AT);
    }

    private void pushElement(int argument, int index, Type type) {
        out.loadArg(argument);
        out.push(index);
        out.arrayLoad(type);
    }

    private int store(Type type) {
        int local = out.newLocal(type);
        out.storeLocal(local);
        return local;
    }
}
