package org.viscid.formula;

import org.viscid.api.formula.PointFunction;

/** Compiled code for all formulas of one shape; {@link KernelWriter} generates the implementations. */
interface Kernel {
    /** One formula at one point. */
    interface AtPoint extends Kernel {
        double at(double[] constants, PointFunction[] functions, double t, double x, double y, double[] inputs);
    }

    /** Several formulas at the first {@code count} entries of arrays, which a {@link LoopSchedule} numbers. */
    interface OnArrays extends Kernel {
        void run(double[] constants, PointFunction[] functions, double t, double[][] arrays, int count);
    }

    /**
     * The same from an offset in each array, by the Vector API. The count is a multiple of {@link VectorLoop#LANES}.
     */
    interface OnVectors extends Kernel {
        void run(double[] constants, PointFunction[] functions, double t, double[][] arrays, int count, int[] offsets);
    }
}
