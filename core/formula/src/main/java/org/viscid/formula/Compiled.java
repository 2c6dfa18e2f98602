package org.viscid.formula;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.objectweb.asm.MethodTooLargeException;
import org.viscid.api.InputException;
import org.viscid.api.formula.PointFunction;
import org.viscid.formula.Program.Instruction;

/** An expression ready to run: the kernel of its shape, and its own constants. */
final class Compiled {
    /** Kernels are hidden classes, so the JVM unloads those that are forgotten. */
    private static final Memo<List<Instruction>, Kernel> KERNELS = new Memo<>();

    private static final Memo<Node, Compiled> EXPRESSIONS = new Memo<>();

    private final Kernel kernel;
    private final double[] constants;
    private final PointFunction[] functions;

    static Compiled of(Node root) {
        // A Java function may hold a whole solution, which must not be kept alive.
        return root.symbolic ? EXPRESSIONS.get(root, Compiled::new) : new Compiled(root);
    }

    private Compiled(Node root) {
        Program program = new Program(root);
        kernel = KERNELS.get(program.code(), Compiled::define);
        constants = program.constants();
        functions = program.functions();
    }

    double point(double t, double x, double y, double[] inputs) {
        return kernel.point(constants, functions, t, x, y, inputs);
    }

    void loop(double t, double[] x, double[] y, double[][] inputs, double[] out) {
        kernel.loop(constants, functions, t, x, y, inputs, out);
    }

    private static Kernel define(List<Instruction> code) {
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(KernelWriter.write(code), true)
                    .lookupClass();
            return (Kernel) type.getDeclaredConstructor().newInstance();
        } catch (MethodTooLargeException e) {
            throw new InputException(
                    "",
                    "a formula or its derivative is too long to compile (" + code.size()
                            + " operations); simplify it, or give the data as a file");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load a compiled formula", e);
        }
    }
}
