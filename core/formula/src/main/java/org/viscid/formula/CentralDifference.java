package org.viscid.formula;

import org.viscid.api.formula.PointFunction;

/** The derivative of a Java function by one of its arguments, numbered like the variables of a {@link Node}. */
record CentralDifference(PointFunction function, int argument) implements PointFunction {
    /** The cube root of the rounding unit, which balances truncation against rounding. */
    private static final double STEP = 6e-6;

    @Override
    public double at(double t, double x, double y, double[] u) {
        double centre = switch (argument) {
            case Node.T -> t;
            case Node.X -> x;
            case Node.Y -> y;
            default -> u[argument - Node.FIRST_INPUT];
        };
        double h = STEP * Math.max(1, Math.abs(centre));
        double above = centre + h;
        double below = centre - h;
        return (moved(above, t, x, y, u) - moved(below, t, x, y, u)) / (above - below);
    }

    private double moved(double to, double t, double x, double y, double[] u) {
        if (argument < Node.FIRST_INPUT) {
            return function.at(
                    argument == Node.T ? to : t, argument == Node.X ? to : x, argument == Node.Y ? to : y, u);
        }
        int field = argument - Node.FIRST_INPUT;
        double kept = u[field];
        u[field] = to;
        double value = function.at(t, x, y, u);
        u[field] = kept;
        return value;
    }
}
