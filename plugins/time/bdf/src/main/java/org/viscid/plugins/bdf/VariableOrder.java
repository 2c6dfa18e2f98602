package org.viscid.plugins.bdf;

import java.util.ArrayList;
import java.util.List;
import org.viscid.api.Memory;
import org.viscid.api.solver.Outcome;
import org.viscid.api.time.TimeLevel;
import org.viscid.numerics.time.Step;
import org.viscid.numerics.time.StepMethod;

/** Starts at first order, and then takes the order that allows the longest step. */
final class VariableOrder implements StepMethod {
    /** Steps aim at this fraction of the tolerance, which makes rejections rare. */
    private static final double TARGET = 0.25;

    /** A change of step costs a factorization, so the ratios between these two are not acted on. */
    private static final double LEAST_GROWTH = 1.4;

    private static final double LEAST_SHRINKAGE = 0.9;

    /** After so many steps of one length, a smaller gain is worth having. */
    private static final int STEPS_BEFORE_GROWTH = 12;

    private static final double LATE_GROWTH = 1.15;

    /** Another order must promise a step this much longer. */
    private static final double ORDER_CHANGE_BIAS = 1.05;

    /** By order: higher ones bear less change of step before they lose stability. */
    private static final double[] MAX_GROWTH = {0, 10, 5, 3, 2.5, 2, 1.6};

    private static final double LEAST_ULPS = 1e8;

    private final History history;
    private final Corrector corrector;
    private final int maxOrder;
    private int order = 1;
    private int degree;
    private int stepsAtOrder;
    private int stepsAtLength;
    private boolean starting = true;
    private boolean rejected;
    private double errorConstant;

    /** The length of the last step of the formula; the first step is made of two. */
    private double length;

    VariableOrder(History history, Corrector corrector, int maxOrder) {
        this.history = history;
        this.corrector = corrector;
        this.maxOrder = maxOrder;
    }

    @Override
    public int errorOrder() {
        return order + 1;
    }

    @Override
    public Outcome attempt(Step step, double[] y0, double[] y1) {
        length = step.length();
        if (starting) {
            // A singular M gives no y' to predict with, so the first half of the step predicts the second.
            length /= 2;
            history.clear();
            history.add(0, y0);
            Outcome outcome = corrector.advance(history, 1, step.time(0.5), length, y1);
            if (outcome != Outcome.SOLVED) {
                return outcome;
            }
            history.add(length, y1);
        }
        return corrector.advance(history, order, step.time(1), length, y1);
    }

    @Override
    public double error(Step step, double[] y0, double[] y1) {
        errorConstant = history.errorConstant(order, length);
        return errorConstant * corrector.correction(step, y1);
    }

    @Override
    public boolean addLocalError(double[] sum) {
        corrector.addCorrection(errorConstant, sum);
        return true;
    }

    @Override
    public void accept(Step step, double[] y0, double[] y1) {
        history.add(length, y1);
        degree = starting ? 2 : order;
        starting = false;
        rejected = false;
        stepsAtOrder++;
        stepsAtLength++;
    }

    @Override
    public void restart() {
        starting = true;
        order = 1;
        stepsAtOrder = 0;
    }

    @Override
    public void interpolate(Step step, double theta, double[] y0, double[] y1, double[] y) {
        history.evaluate(degree, (theta - 1) * step.length(), y);
    }

    @Override
    public double stepRatio(Step step, double error) {
        if (error > 1) {
            // Rejections in a row mean that the history is not smooth enough for the order.
            double ratio = ratio(order, error);
            if (rejected && order > 1) {
                order--;
                stepsAtOrder = 0;
            }
            rejected = true;
            stepsAtLength = 0;
            return ratio;
        }
        double ratio = chooseOrder(step);
        boolean grow = ratio >= (stepsAtLength < STEPS_BEFORE_GROWTH ? LEAST_GROWTH : LATE_GROWTH)
                && stepsAtLength >= order - 1;
        if (!grow && ratio > LEAST_SHRINKAGE) {
            return length / step.length();
        }
        stepsAtLength = grow ? 0 : 1;
        return Math.max(0.5, Math.min(ratio, MAX_GROWTH[order])) * length / step.length();
    }

    /** Moves to a neighbouring order if that is better, and returns the step ratio that the order allows. */
    private double chooseOrder(Step step) {
        int present = order;
        double best = ratio(present, history.expectedError(present, step));
        if (stepsAtOrder < present) {
            return best;
        }
        for (int other = present - 1; other <= present + 1; other += 2) {
            if (other >= 1 && other <= maxOrder && other + 2 <= history.points()) {
                double ratio = ratio(other, history.expectedError(other, step));
                if (ratio > (other < present ? 1 : ORDER_CHANGE_BIAS) * best) {
                    best = ratio;
                    order = other;
                    stepsAtOrder = 0;
                }
            }
        }
        return best;
    }

    private static double ratio(int order, double error) {
        return Math.pow(TARGET / error, 1.0 / (order + 1));
    }

    @Override
    public List<TimeLevel> past(double t) {
        List<TimeLevel> levels = new ArrayList<>();
        for (int back = order + 1; back > 0 && !starting; back--) {
            levels.add(history.level(back, t));
        }
        return levels;
    }

    @Override
    public void recall(List<TimeLevel> levels) {
        // Just after a jump in the data, steps may be shorter than the times can tell apart.
        for (int i = 1; i < levels.size(); i++) {
            if (levels.get(i).time() - levels.get(i - 1).time()
                    < LEAST_ULPS * Math.ulp(levels.get(i).time())) {
                return;
            }
        }
        if (levels.size() >= 3) {
            double time = levels.get(0).time();
            for (TimeLevel level : levels) {
                history.add(level.time() - time, level.state());
                time = level.time();
            }
            order = Math.min(maxOrder, levels.size() - 2);
            starting = false;
        }
    }

    @Override
    public boolean checkpoint(Memory memory) {
        history.checkpoint(memory);
        order = memory.keep(order);
        stepsAtOrder = memory.keep(stepsAtOrder);
        stepsAtLength = memory.keep(stepsAtLength);
        starting = memory.keep(starting);
        return true;
    }
}
