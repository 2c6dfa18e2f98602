package org.viscid.plugins.hpadaptive.control;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.Memory;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.Stepper;
import org.viscid.numerics.linear.Vectors;

/**
 * The error allowed in each field at the output times: the lesser of an absolute bound and a part of the field's own
 * largest size. That size is known only once a run has been made.
 */
public final class GlobalTolerance {
    /** Rounding in the terms that other fields add to a field's equation leaves about this part of their effect. */
    private static final double NOISE = 1e-13;

    /** A field on which successive runs agree in no digit, this many times, is taken to be zero. */
    private static final int DISAGREEMENTS = 2;

    /** An absolute bound below the first of these parts of a field may give way to the second. */
    private static final double ROUNDING = 1e-12;

    private static final double LARGE_FIELD = 1e-9;

    private final Problem problem;
    private final double absolute;
    private final double relative;
    private final boolean yields;

    /** The fields for which it has. */
    private final boolean[] yielded;

    /** The largest magnitude of each field in the run that is under way, or in the last. */
    private final double[] sizes;

    /** The least such size over the finished runs; 0 until there is one. */
    private final double[] known;

    private final int[] disagreements;

    /** Either bound may be infinite. The absolute one may yield where rounding forbids it. */
    public GlobalTolerance(Problem problem, double absolute, double relative, boolean yields) {
        this.yields = yields;
        yielded = new boolean[problem.fields().size()];
        this.problem = problem;
        this.absolute = absolute;
        this.relative = relative;
        sizes = new double[problem.fields().size()];
        known = new double[sizes.length];
        disagreements = new int[sizes.length];
    }

    public boolean isRelative() {
        return Double.isFinite(relative);
    }

    /** The error allowed in a field of this size, which must be above 0. */
    public double forSize(double size) {
        return yields && absolute < ROUNDING * size ? LARGE_FIELD * size : Math.min(absolute, relative * size);
    }

    /** The error allowed in a field, by the sizes in the last run. */
    public double of(int field) {
        return yielded[field]
                ? LARGE_FIELD * sizes[field]
                : sizes[field] > 0 && !isZero(field) ? forSize(sizes[field]) : forUnknownSize(Vectors.maxNorm(sizes));
    }

    /** The error allowed in a field that has no size of its own, where others have this one, or none. */
    public double forUnknownSize(double others) {
        return Double.isFinite(absolute) ? absolute : forSize(others > 0 ? others : 1);
    }

    /** Lets the bound on a large field yield, if it may, since rounding has kept the field from it. */
    void yieldFor(int field) {
        yielded[field] = yields && absolute < LARGE_FIELD * sizes[field];
    }

    public double size(int field) {
        return sizes[field];
    }

    /** The size by which to control a field whose data give it none; 0 if it is not to be controlled by one. */
    public double knownSize(int field) {
        return isZero(field) || !isRelative() ? 0 : known[field];
    }

    private boolean isZero(int field) {
        return disagreements[field] >= DISAGREEMENTS;
    }

    void beginRun() {
        Arrays.fill(sizes, 0);
    }

    /** The unknowns are values, means or Legendre coefficients, all of which show the size. */
    public void observe(SemiDiscreteSystem system, Stepper stepper) {
        double[] state = stepper.state();
        for (int i = 0; i < state.length; i++) {
            observe(system.fieldOf(i), Math.abs(state[i]));
        }
    }

    public void observe(int field, double size) {
        sizes[field] = Math.max(sizes[field], size);
    }

    /** Takes the outputs of a finished run, and each field's largest distance from the run before. */
    void endRun(List<Output> outputs, double[] distances) {
        for (int k = 0; k < sizes.length && isRelative(); k++) {
            known[k] = known[k] > 0 && sizes[k] > 0 ? Math.min(known[k], sizes[k]) : sizes[k];
            if (sizes[k] > 0 && sizes[k] < NOISE * coupling(problem.fields().get(k), outputs)) {
                disagreements[k] = DISAGREEMENTS;
            } else if (Double.isFinite(distances[k]) && distances[k] > sizes[k] / 2) {
                disagreements[k]++;
            } else {
                disagreements[k] = 0;
            }
        }
    }

    /** The change of a field over the run if the terms of the others in its equation did not cancel. */
    private double coupling(Field field, List<Output> outputs) {
        double largest = 0;
        for (Field other : problem.fields()) {
            Formula sensitivity = field.source().derivative(other.variable()).abs();
            for (int axis = 0; axis < problem.domain().dimension(); axis++) {
                sensitivity = sensitivity.plus(field.flux(axis)
                        .derivative(other.variable())
                        .abs()
                        .times(1 / problem.domain().length(axis)));
            }
            if (other.index() != field.index() && !sensitivity.isZero() && !outputs.isEmpty()) {
                largest = Math.max(
                        largest,
                        outputs.get(outputs.size() - 1)
                                .largestAtNodes(
                                        sensitivity.times(other.variable().abs()), sizes.length));
            }
        }
        return largest * (problem.end() - problem.start());
    }

    /** For each field that one of the bounds could not be applied to. */
    List<String> warnings() {
        Stream<String> large = IntStream.range(0, sizes.length)
                .filter(k -> of(k) > absolute)
                .mapToObj(k -> String.format(
                        Locale.ROOT,
                        "%s reaches %.2g, so the default tolerance of %.2g is below its rounding error; its"
                                + " error is held to %.2g, which is %.0e of its size",
                        problem.fields().get(k).name(),
                        sizes[k],
                        absolute,
                        of(k),
                        LARGE_FIELD));
        Stream<String> zero = IntStream.range(0, sizes.length)
                .filter(k -> isZero(k) && sizes[k] > 0 && forSize(sizes[k]) < of(k))
                .mapToObj(k -> String.format(
                        Locale.ROOT,
                        "%s, which stays within %.2g, cannot be told from zero; its error is held "
                                + "to %.2g, and not to a part of its size",
                        problem.fields().get(k).name(),
                        sizes[k],
                        of(k)));
        return Stream.concat(large, zero).toList();
    }

    /** The bound on a field, for a message. */
    String describe(int field) {
        return of(field) == absolute
                ? String.format(Locale.ROOT, "the tolerance %.2g", absolute)
                : String.format(
                        Locale.ROOT,
                        "the relative tolerance %.2g, which for %s is %.2g,",
                        of(field) > absolute ? LARGE_FIELD : relative,
                        problem.fields().get(field).name(),
                        of(field));
    }

    /** What a run changes. */
    void checkpoint(Memory memory) {
        memory.keep(sizes);
    }
}
