package org.viscid.api.formula;

/** Java code in place of a formula. It must be pure and thread-safe; its derivatives are taken by differences. */
@FunctionalInterface
public interface PointFunction {
    /** The value at a point; y is 0 on a line, and u is empty where the formula may not use the fields. */
    double at(double t, double x, double y, double[] u);
}
