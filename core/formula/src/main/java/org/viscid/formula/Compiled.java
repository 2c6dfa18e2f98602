package org.viscid.formula;

import java.lang.invoke.MethodHandles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.MethodTooLargeException;
import org.viscid.api.InputException;
import org.viscid.api.formula.PointFunction;
import org.viscid.formula.Program.Instruction;

/** An expression ready to run: the kernel of its shape, and its own constants. */
final class Compiled {
    private static final int KEPT_KERNELS = 4096;

    /** In order of last use. Kernels are hidden classes, so the JVM unloads those that are dropped. */
    private static final Map<List<Instruction>, Kernel> KERNELS = new LinkedHashMap<>(16, 0.75f, true);

    private final Kernel kernel;
    private final double[] constants;
    private final PointFunction[] functions;

    Compiled(Node root) {
        Program program = new Program(root);
        kernel = kernelFor(program.code());
        constants = program.constants();
        functions = program.functions();
    }

    double point(double t, double x, double y, double[] inputs) {
        return kernel.point(constants, functions, t, x, y, inputs);
    }

    void loop(double t, double[] x, double[] y, double[][] inputs, double[] out) {
        kernel.loop(constants, functions, t, x, y, inputs, out);
    }

    private static synchronized Kernel kernelFor(List<Instruction> code) {
        if (KERNELS.size() > KEPT_KERNELS) {
            KERNELS.remove(KERNELS.keySet().iterator().next());
        }
        return KERNELS.computeIfAbsent(code, Compiled::define);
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
