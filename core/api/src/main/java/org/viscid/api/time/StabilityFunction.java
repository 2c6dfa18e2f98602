package org.viscid.api.time;

/** R(z): the factor by which one step multiplies a solution of y' = lambda y, where z = lambda dt. */
@FunctionalInterface
public interface StabilityFunction {
    /** The modulus of R(re + i im). */
    double modulus(double re, double im);
}
