package org.viscid.engine.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.SolveFailure;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.StabilityFunction;
import org.viscid.engine.Accuracy;
import org.viscid.engine.Installed;
import org.viscid.engine.Result;
import org.viscid.input.Text;
import org.viscid.input.internal.check.EnteringWaves;
import org.viscid.input.internal.check.OutflowLayer;
import org.viscid.input.internal.check.SingularTerms;

/** Turns the snapshots of one run into checked frames, and at the end into its result. */
final class Recorder {
    private final PreparedCase prepared;
    private final Inflow inflow;
    private final Work work = new Work();
    private final List<Frame> frames = new ArrayList<>();
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Map<String, Installed> components = new LinkedHashMap<>();

    Recorder(PreparedCase prepared) {
        this.prepared = prepared;
        inflow = new Inflow(prepared.problem());
        prepared.components().forEach(this::used);
    }

    Work work() {
        return work;
    }

    Inflow inflow() {
        return inflow;
    }

    void used(Installed component) {
        components.putIfAbsent(component.kind() + " " + component.info().id(), component);
    }

    FrameDiagnostics diagnostics(double step, Optional<StabilityFunction> stability) {
        return new FrameDiagnostics(step, stability, warnings);
    }

    void record(double t, Supplier<Snapshot> kept, Grid grid, int order, FrameDiagnostics diagnostics) {
        Snapshot snapshot = kept.get();
        prepared.dataCheck()
                .onSolution(t, snapshot)
                .forEach(message -> diagnostics.warn("negative diffusion", message));
        // An adapted grid has few cells of high degree, whose corners alone would not show the solution.
        List<double[]> points = prepared.output().points(grid, prepared.isAdaptive() ? order : 1);
        Frame frame = new OutputFrame(prepared, grid, order, t, kept, points, diagnostics.figures());
        Map<String, double[]> values = new HashMap<>();
        prepared.output().fields().forEach(name -> values.put(name, finiteValues(frame, name, points)));
        prepared.problem()
                .fields()
                .forEach(field -> examine(field, t, snapshot, grid, points, values.get(field.name())));
        if (grid instanceof LineGrid line) {
            EnteringWaves.withoutData(prepared.problem(), line, t, snapshot)
                    .ifPresent(message -> warnings.putIfAbsent("entering wave", message));
        }
        frame.quantities().forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                warnings.putIfAbsent(
                        "quantity " + name,
                        "the quantity " + name + " has no value at t = " + Text.of(t)
                                + ": a formula is not defined there, or has no zero");
            }
        });
        frames.add(frame);
    }

    private static double[] finiteValues(Frame frame, String name, List<double[]> points) {
        Profile profile = frame.profile(name);
        double[] values = new double[points.size()];
        for (int k = 0; k < values.length; k++) {
            double[] p = points.get(k);
            values[k] = profile.at(p[0], p[1]);
            if (!Double.isFinite(values[k])) {
                throw new SolveFailure(
                        name + " is not finite at " + Text.point(frame.grid().dimension(), p[0], p[1]) + ", t = "
                                + Text.of(frame.time()),
                        "use a finer mesh or a shorter step");
            }
        }
        return values;
    }

    /** For a solution that has not been kept from crossing them. */
    void checkPoles(double t, Snapshot snapshot) {
        prepared.poles().crossed(t, snapshot).ifPresent(message -> warnings.putIfAbsent("pole", message));
    }

    /** Takes the values of the field at the points, if they are known. */
    private void examine(
            Field field, double t, Snapshot snapshot, Grid grid, List<double[]> points, double @Nullable [] known) {
        // A scheme that has warned knows better what is wrong, and a strategy has estimated its error.
        if (warnings.isEmpty() && !prepared.isAdaptive() && grid instanceof LineGrid line) {
            OutflowLayer.unresolved(prepared.problem(), field, line, t, snapshot)
                    .ifPresent(message -> warnings.put("outflow layer", message));
        }
        String topic = "maximum principle of " + field.name();
        if (!warnings.containsKey(topic)) {
            Profile profile = snapshot.field(field.index());
            DoubleStream values =
                    known != null ? DoubleStream.of(known) : points.stream().mapToDouble(p -> profile.at(p[0], p[1]));
            prepared.maximumPrinciple()
                    .breach(field, t, profile, values)
                    .ifPresent(message -> warnings.put(topic, message));
        }
    }

    Result result(
            @Nullable SolveFailure failure,
            double reached,
            long nanoseconds,
            int unknowns,
            Optional<Accuracy> accuracy) {
        return new RunResult(
                prepared.problem(),
                frames.isEmpty()
                        ? prepared.grid()
                        : frames.get(frames.size() - 1).grid(),
                List.copyOf(frames),
                Optional.ofNullable(failure)
                        .map(inflow::explain)
                        .map(prepared.poles()::explain)
                        .map(cause -> new SingularTerms(prepared.problem(), prepared.grid()).explain(cause)),
                reached,
                nanoseconds * 1e-9,
                unknowns,
                work.byName(),
                accuracy,
                List.copyOf(components.values()),
                Stream.concat(prepared.warnings().stream(), warnings.values().stream())
                        .toList());
    }
}
