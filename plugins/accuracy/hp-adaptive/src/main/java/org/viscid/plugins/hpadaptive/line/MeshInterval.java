package org.viscid.plugins.hpadaptive.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.viscid.api.Case;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.Stepper;
import org.viscid.api.time.TimeLevel;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.space.ForwardingSystem;
import org.viscid.plugins.hpadaptive.control.InitialValues;
import org.viscid.plugins.hpadaptive.control.Solve;
import org.viscid.plugins.hpadaptive.control.Steps;

/** The part of a run that stays on one mesh. */
final class MeshInterval {
    private final Solve solve;
    private final SemiDiscreteSystem system;
    private final Stepper stepper;
    private final LineGrid grid;
    private final int degree;
    private final int stride;
    private final double start;
    private final double stop;
    private final Optional<CarriedError> carried;
    private final double[] tolerances;

    /** The cell of each unknown; empty until it is needed. */
    private int[] cells = {};

    /** The further error allowed to a step in each unknown; empty if there is none. */
    private double[] extra = {};

    private double step;
    private int taken;

    MeshInterval(Solve solve, RestartState from, double stop, LineGrid grid, LineMethod method, double longestStep) {
        this.solve = solve;
        this.grid = grid;
        this.stop = stop;
        start = from.t();
        degree = method.degree();
        tolerances = method.stepTolerances();
        stride = method.integrator().stride();
        Workshop workshop = solve.workshop();
        Case table = method.table(solve.problem()).with("time.max_dt", longestStep);
        system = workshop.discretize(
                from.fields() instanceof InitialValues ? solve.problem() : workshop.restart(start, from.fields()),
                grid,
                table);
        solve.budget().spend(system.size(), start);
        step = from.step();
        carried = from.error()
                .map(Supplier::get)
                .map(error -> new CarriedError(
                        system,
                        from.fields() instanceof CellValues values ? RunError.inherited(values, error) : error));
        stepper = workshop.integrate(watched(), start, stop, step > 0 ? table.with("time.first_dt", step) : table);
        List<TimeLevel> past = new ArrayList<>();
        for (RestartState.Earlier level :
                method.integrator() == Integrator.BDF ? from.past() : List.<RestartState.Earlier>of()) {
            system.interpolate(level.fields().get()).ifPresent(y -> past.add(new TimeLevel(level.t(), y)));
        }
        stepper.recall(past);
    }

    /** The system as the integrator gets it: with the further errors allowed, and with its factors lent out. */
    private SemiDiscreteSystem watched() {

        return new ForwardingSystem(system) {
            @Override
            public void addOwnErrors(double[] y, double[] allowed) {
                if (extra.length > 0) {
                    Vectors.add(1, extra, allowed);
                }
            }

            @Override
            public Linearization linearization(Operator operator) {
                Linearization own = system.linearization(operator);
                return carried.map(error -> error.watch(own)).orElse(own);
            }
        };
    }

    /** A state with a value for each field in each cell. */
    private double[] spread(double[][] values) {
        if (cells.length == 0) {
            cells = Arrays.stream(
                            system.interpolate(k -> (x, y) -> grid.cellOf(x)).orElseThrow())
                    .mapToInt(cell -> (int) cell)
                    .toArray();
        }
        double[] state = new double[cells.length];
        for (int i = 0; i < state.length; i++) {
            state[i] = values[system.fieldOf(i)][cells[i]];
        }
        return state;
    }

    /** Counts the error with which some polynomials stand for the initial values. */
    void carryStart(CellValues first, CoefficientRange transport) {
        carried.ifPresent(error -> error.add(spread(RunError.ofCells(Optional.empty(), first, transport))));
    }

    /** Gives the next steps these factors on their tolerance. Only the values of continuous elements can have them. */
    void allow(DoubleBinaryOperator leniency) {
        double[][] more = new double[tolerances.length][grid.cellCount()];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            double excess = leniency.applyAsDouble(grid.node(cell), grid.node(cell + 1)) - 1;
            for (int k = 0; k < more.length; k++) {
                more[k][cell] = excess * tolerances[k];
            }
        }
        extra = Vectors.maxNorm(more[0]) > 0 ? spread(more) : new double[0];
    }

    /** Takes the steps between two looks at the error in space. */
    RestartState advance(CellValues before, CoefficientRange transport) {
        for (taken = 0; taken < stride && stepper.time() < stop; taken++) {
            double t = stepper.time();
            solve.budget().spend((double) system.size() / stride, t);
            Steps.take(stepper, stop);
            if (carried.isPresent()) {
                carried.get().follow(stepper, stepper.time() - t);
            }
            // The step that lands on the stop may have been cut short.
            step = Math.max(stepper.time() - t, stepper.time() < stop ? 0 : step);
        }
        CellValues after = values();
        carried.ifPresent(error -> error.add(spread(RunError.ofCells(Optional.of(before), after, transport))));
        return new RestartState(
                stepper.time(),
                after,
                stepper.past().stream()
                        .map(level -> new RestartState.Earlier(
                                level.time(), () -> system.snapshot(level.time(), level.state())))
                        .toList(),
                step,
                carried.map(error -> error.at(stepper.time())));
    }

    /** The solution that has been reached. */
    CellValues values() {
        return CellValues.of(
                system.snapshot(stepper.time(), stepper.state()),
                solve.problem().fields().size(),
                grid.after(stepper.time() - start),
                degree);
    }

    /** Lets the tolerance learn the sizes of the fields. */
    void accept() {
        solve.tolerance().observe(system, stepper);
    }

    /** The number of steps in the last advance. */
    int taken() {
        return taken;
    }
}
