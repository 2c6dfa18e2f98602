package org.viscid.formula;

import org.viscid.api.formula.PointFunction;

/** Compiled code for all formulas of one shape; {@link KernelWriter} generates the implementations. */
interface Kernel {
    double point(double[] constants, PointFunction[] functions, double t, double x, double y, double[] inputs);

    void loop(
            double[] constants,
            PointFunction[] functions,
            double t,
            double[] x,
            double[] y,
            double[][] inputs,
            double[] out);
}
