package org.viscid.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.viscid.api.Case;
import org.viscid.api.Claim;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.OwnStep;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.Stepper;

/**
 * A valid case, ready to run any number of times, on any thread. If a strategy is to choose the method, the grid,
 * unknowns and system are those that it starts from.
 */
public interface Simulation {
    Problem problem();

    Grid grid();

    int unknowns();

    /** The order that the discretization claims with its options; 1 if it claims none. */
    int spatialOrder();

    /** The same of the integrator. */
    int temporalOrder();

    /** The case with its named problem written out, its numbers evaluated and its defaults filled in. */
    Case resolvedCase();

    /** The components that the case selects. */
    List<Installed> components();

    /** What is doubtful about the case; a run may add more. */
    List<String> warnings();

    /** The fields and derived fields that the case asks for. */
    List<String> outputFields();

    /** A new semi-discrete system, for a study of the discretization on its own. */
    SemiDiscreteSystem discretize();

    /** Solves the case. A failure is part of the result, beside the outputs reached before it. */
    default Result run() {
        return run(fraction -> {});
    }

    /** Solves the case, passing the fraction of the time span that is done after each step. */
    Result run(DoubleConsumer progress);

    /**
     * The same, keeping its state in checkpoints or going on from one.
     */
    default Result run(DoubleConsumer progress, Checkpoints checkpoints) {
        return run(progress);
    }

    /** A field's equation as text: as it was typed, or put together from its slots. */
    default String equation(Field field) {
        return "";
    }

    /** The slots that a field's equation fills, by key, with the parameters' values put in. */
    default Map<String, String> slots(Field field) {
        return Map.of();
    }

    /** The conditions of a field as text, by boundary. */
    default Map<String, String> conditions(Field field) {
        return Map.of();
    }

    /** Whether a strategy chooses the method. */
    default boolean isAdaptive() {
        return resolvedCase().find(Kind.STRATEGY.table()).isPresent();
    }

    /** The parameters that no formula uses. */
    default List<String> unusedParameters() {
        return List.of();
    }

    /** If the discretization takes its own steps, their {@link OwnStep#stepExponent}. */
    default OptionalDouble stepExponent() {
        return OptionalDouble.empty();
    }

    /** Whether one of its components claims this, with the options that it has here. */
    default boolean claims(Claim claim) {
        return false;
    }

    /**
     * The case's integrator and solver at work on a system like that of {@link #discretize}, from the given time on.
     */
    default Stepper stepper(SemiDiscreteSystem system, double start) {
        throw new UnsupportedOperationException("this simulation was not made by the host");
    }
}
