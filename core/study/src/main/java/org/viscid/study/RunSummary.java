package org.viscid.study;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.viscid.api.Case;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.solution.Errors;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.engine.Accuracy;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.input.Text;

/**
 * The figures of one run of a study. It holds no solution, so a study can keep many.
 *
 * @param level how often the method has been refined
 * @param counts the cells, unknowns and work of the run, its step and degree if any, and its numeric swept keys
 * @param errorSource what the errors are measured against, as one word; empty if there are none
 * @param figures by field, at the last output time or {@link #at} another: the norms of the error, and the least and
 * largest output value
 * @param history the same at each output time
 */
public record RunSummary(
        Variant variant,
        int level,
        Status status,
        String reason,
        double seconds,
        Map<String, Double> counts,
        String errorSource,
        Map<String, Map<String, Double>> figures,
        Map<Double, Map<String, Map<String, Double>>> history,
        List<String> warnings) {
    /** How a run ended. */
    public enum Status {
        OK,
        FAILED,
        REFUSED,
        /** Sent away to be run, and never heard of again. */
        LOST;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The keys of {@link #counts}, in order. */
    public static final List<String> COUNTS = List.of(
            "unknowns",
            "cells",
            "degree",
            "dt",
            "steps",
            "rejections",
            "evaluations",
            "jacobians",
            "factorizations",
            "solves");

    /**
     * A further count: the cells along x. For triangles that is their mesh's own count, or as if they halved squares.
     */
    public static final String N = "N";

    /** A further count: 1 if "degree" is the order of a scheme that has no degree. */
    public static final String IS_ORDER = "degree is order";

    /** A further count of a timed run: the part by which the median of its rounds exceeds the least. */
    public static final String SPREAD = "spread";

    /** Another: 1 if its time had stopped falling, and 0 if not. */
    public static final String SETTLED = "settled";

    /** A run that gave nothing. */
    public static RunSummary without(Variant variant, int level, Status status, String reason) {
        return new RunSummary(variant, level, status, reason, Double.NaN, Map.of(), "", Map.of(), Map.of(), List.of());
    }

    static RunSummary of(Variant variant, int level, Simulation simulation, Result result) {
        Map<String, Double> counts = new HashMap<>(Map.of("unknowns", (double) result.unknowns(), "cells", (double)
                result.grid().cellCount()));

        result.work().forEach((name, count) -> counts.put(name, (double) count));
        Case resolved = simulation.resolvedCase();
        counts.put(N, cellsAlongX(result.grid(), resolved));
        Case method = result.accuracy().map(Accuracy::method).orElse(resolved);
        variant.swept()
                .keySet()
                .forEach(key -> Refinement.number(resolved, key).ifPresent(value -> counts.put(key, value)));
        Refinement.number(method, "time.dt").ifPresent(dt -> counts.put("dt", dt));
        Refinement.degreeKey(method).ifPresent(key -> {
            counts.put("degree", Refinement.number(method, key).orElseThrow());
            counts.put(IS_ORDER, key.endsWith("order") ? 1.0 : 0.0);
        });
        Map<Double, Map<String, Map<String, Double>>> history = new LinkedHashMap<>();
        for (Frame frame : result.failure().isPresent() ? List.<Frame>of() : result.frames()) {
            history.put(frame.time(), byField(simulation.outputFields(), field -> range(frame, field)));
        }
        String reason = result.failure()
                .map(failure -> "after t = " + Text.of(result.timeReached()) + ": " + failure.reason())
                .orElse("");
        return new RunSummary(
                        variant,
                        level,
                        reason.isEmpty() ? Status.OK : Status.FAILED,
                        reason,
                        result.seconds(),
                        counts,
                        "",
                        byField(simulation.outputFields(), field -> Map.of()),
                        history,
                        result.warnings())
                .at(ErrorTime.LAST);
    }

    private static double cellsAlongX(Grid grid, Case resolved) {
        if (grid instanceof TensorGrid tensor) {
            return tensor.axis(0).cellCount();
        }
        return grid.dimension() == 1
                ? grid.cellCount()
                : Refinement.number(resolved, "mesh.cells").stream()
                        .map(cells -> cells
                                * Math.pow(
                                        2,
                                        Refinement.number(resolved, "mesh.bisections")
                                                .orElse(0)))
                        .findFirst()
                        .orElse(Math.sqrt(grid.cellCount() / 2.0));
    }

    private static Map<String, Map<String, Double>> byField(
            Collection<String> fields, Function<String, Map<String, Double>> figures) {
        Map<String, Map<String, Double>> all = new LinkedHashMap<>();
        fields.forEach(field -> all.put(field, figures.apply(field)));
        return all;
    }

    static Frame last(Result result) {
        return result.frames().get(result.frames().size() - 1);
    }

    private static Map<String, Double> range(Frame frame, String field) {
        Profile profile = frame.profile(field);
        DoubleSummaryStatistics values =
                frame.points().stream().mapToDouble(p -> profile.at(p[0], p[1])).summaryStatistics();
        return Map.of("min", values.getMin(), "max", values.getMax());
    }

    /** With the errors of each time and field. */
    RunSummary withErrors(String source, Set<Norm> norms, BiFunction<Double, String, Optional<Errors>> errors) {
        Map<Double, Map<String, Map<String, Double>>> all = new LinkedHashMap<>();
        history.forEach((t, known) -> all.put(t, byField(known.keySet(), field -> {
            Map<String, Double> more = new HashMap<>(known.getOrDefault(field, Map.of()));
            errors.apply(t, field).ifPresent(found -> norms.forEach(norm -> more.put(norm.column(), norm.of(found))));
            return more;
        })));
        return new RunSummary(
                        variant,
                        level,
                        status,
                        reason,
                        seconds,
                        counts,
                        all.equals(history) ? "" : source,
                        figures,
                        all,
                        warnings)
                .at(ErrorTime.LAST);
    }

    /** With the figures of another time. A run that was stored without a history has those of its last alone. */
    public RunSummary at(ErrorTime time) {
        if (history.isEmpty() && time.equals(ErrorTime.LAST)) {
            return this;
        }
        List<Double> times = time.among(List.copyOf(history.keySet()));
        Map<String, Map<String, Double>> chosen = byField(figures.keySet(), field -> {
            Map<String, Double> extremes = new HashMap<>();
            for (double t : times) {
                history.getOrDefault(t, Map.of())
                        .getOrDefault(field, Map.of())
                        .forEach((name, value) -> extremes.merge(
                                name, value, (a, b) -> a.isNaN() || (name.equals("min") ? b < a : b > a) ? b : a));
            }
            return extremes;
        });
        return new RunSummary(variant, level, status, reason, seconds, counts, errorSource, chosen, history, warnings);
    }

    /** For a caller that keeps very many. */
    public RunSummary withoutHistory() {
        return new RunSummary(
                variant, level, status, reason, seconds, counts, errorSource, figures, Map.of(), warnings);
    }

    RunSummary timed(Timing timing) {
        Map<String, Double> more = new HashMap<>(counts);
        more.put(SPREAD, timing.spread());
        more.put(SETTLED, timing.settled() ? 1.0 : 0.0);
        return new RunSummary(
                variant, level, status, reason, timing.seconds(), more, errorSource, figures, history, warnings);
    }

    /** The time that a field's error in some norm is from; the first such, if several have that error. */
    public OptionalDouble timeOf(String field, Norm norm) {
        return history.keySet().stream()
                .mapToDouble(t -> t)
                .filter(t -> figure(t, field, norm.column()) == figure(field, norm.column()))
                .findFirst();
    }

    /** One of a field's figures at an output time, or NaN. */
    public double figure(double t, String field, String name) {
        return history.getOrDefault(t, Map.of()).getOrDefault(field, Map.of()).getOrDefault(name, Double.NaN);
    }

    public boolean isOk() {
        return status == Status.OK;
    }

    /** One of the counts, or NaN. */
    public double count(String name) {
        return counts.getOrDefault(name, Double.NaN);
    }

    /** One of a field's figures, or NaN. */
    public double figure(String field, String name) {
        return figures.getOrDefault(field, Map.of()).getOrDefault(name, Double.NaN);
    }

    /** The largest error in any field that has one, or NaN. */
    public double error(Norm norm) {
        return figures.keySet().stream()
                .mapToDouble(field -> figure(field, norm.column()))
                .filter(error -> !Double.isNaN(error))
                .max()
                .orElse(Double.NaN);
    }
}
