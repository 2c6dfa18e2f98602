package org.viscid.plugins.rodas;

import java.util.Arrays;
import java.util.Optional;
import org.viscid.api.Memory;
import org.viscid.api.solver.Outcome;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.MassMatrix;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.StabilityFunction;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.time.Step;
import org.viscid.numerics.time.StepMethod;

/** One step of the {@link Tableau}, with error estimates for its end and for its dense output. */
final class Rosenbrock implements StepMethod {
    /** Where the dense output is checked: in the widest gap between the stage times. */
    private static final double CHECKPOINT = 0.2;

    private final SemiDiscreteSystem system;
    private final MassMatrix mass;
    private final Linearization jacobian;
    private final TimeDerivative timeDerivative;
    private final boolean linear;
    private final double[][] k;
    private final double[] f0;
    private final double[] sum;
    private final double[] inside;
    private final double[] defect;
    private boolean startKnown;
    private boolean jacobianKnown;
    private double factoredShift = Double.NaN;

    Rosenbrock(SemiDiscreteSystem system) {
        this.system = system;
        mass = system.mass();
        jacobian = system.linearization(Operator.JACOBIAN);
        timeDerivative = new TimeDerivative(system);
        linear = system.isLinear();
        k = new double[Tableau.STAGES][system.size()];
        f0 = new double[system.size()];
        sum = new double[system.size()];
        inside = new double[system.size()];
        defect = new double[system.size()];
    }

    @Override
    public int errorOrder() {
        return 5;
    }

    @Override
    public Outcome attempt(Step step, double[] y0, double[] y1) {
        double h = step.length();
        if (!prepare(step.time(0), y0, 1 / (Tableau.GAMMA * h))) {
            return Outcome.SINGULAR;
        }
        timeDerivative.update(step, y0, f0);
        for (int i = 0; i < Tableau.STAGES; i++) {
            if (i == 0) {
                Vectors.copy(f0, k[0]);
            } else {
                Vectors.copy(y0, y1);
                Arrays.fill(sum, 0);
                Vectors.addCombination(Tableau.A[i], 0, k, 0, i, y1);
                Vectors.addCombination(Tableau.C[i], 0, k, 0, i, sum);
                system.rhs(step.time(Tableau.NODES[i]), y1, k[i]);
                mass.addProduct(1 / h, sum, k[i]);
            }
            timeDerivative.addTo(Tableau.D[i] * h, k[i]);
            jacobian.solve(k[i]);
        }
        Vectors.add(1, k[Tableau.STAGES - 1], y1);
        return Outcome.SOLVED;
    }

    /** Evaluates and factors whatever is not left from a rejected attempt or, in a linear system, the last step. */
    private boolean prepare(double t, double[] y, double shift) {
        if (!startKnown) {
            system.rhs(t, y, f0);
            startKnown = true;
        }
        if (!jacobianKnown) {
            jacobian.update(t, y);
            jacobianKnown = true;
            factoredShift = Double.NaN;
        }
        if (shift != factoredShift) {
            factoredShift = jacobian.factor(shift) ? shift : Double.NaN;
        }
        return shift == factoredShift;
    }

    /**
     * Stiff and algebraic components are right at the end of any step, so the embedded estimate is blind to them. The
     * defect of the dense output, put through the step's own matrix, gives their error inside it.
     */
    @Override
    public double error(Step step, double[] y0, double[] y1) {
        double atEnd = step.norm(k[Tableau.STAGES - 1]);
        if (atEnd > 1) {
            return atEnd;
        }
        return Math.max(atEnd, step.norm(denseError(step, CHECKPOINT, y0, inside)));
    }

    /** Half the embedded method's, which is of a lower order than the one kept. */
    @Override
    public boolean addLocalError(double[] sum) {
        Vectors.add(-0.5, k[Tableau.STAGES - 1], sum);
        return true;
    }

    /** Overwrites y with the tableau's dense output, and returns the change that would remove its defect. */
    private double[] denseError(Step step, double theta, double[] y0, double[] y) {
        Vectors.copy(y0, y);
        Arrays.fill(sum, 0);
        for (int i = 0; i < Tableau.STAGES; i++) {
            Vectors.add(Tableau.weight(i, theta), k[i], y);
            Vectors.add(Tableau.weightSlope(i, theta), k[i], sum);
        }
        system.rhs(step.time(theta), y, defect);
        mass.addProduct(-1 / step.length(), sum, defect);
        jacobian.solve(defect);
        return defect;
    }

    @Override
    public void accept(Step step, double[] y0, double[] y1) {
        restart();
    }

    @Override
    public void restart() {
        startKnown = false;
        jacobianKnown &= linear;
    }

    /** Without the correction, algebraic unknowns would be one order less accurate than the rest. */
    @Override
    public void interpolate(Step step, double theta, double[] y0, double[] y1, double[] y) {
        Vectors.add(1, denseError(step, theta, y0, y), y);
    }

    @Override
    public Optional<StabilityFunction> stability() {
        return Optional.of(Tableau::amplification);
    }

    /** A step depends on its start alone. */
    @Override
    public boolean checkpoint(Memory memory) {
        return true;
    }
}
