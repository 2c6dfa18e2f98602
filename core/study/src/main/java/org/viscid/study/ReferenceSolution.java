package org.viscid.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.Option;
import org.viscid.api.mesh.Grid;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.engine.Kind;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.input.Text;
import org.viscid.numerics.internal.norm.ErrorNorms;

/** A solution to a tolerance, tightened until it is far more accurate, in every field, than the runs that it judges. */
final class ReferenceSolution {
    /** A reference should be this many times more accurate than any run that it judges. */
    private static final double MARGIN = 100;

    /**
     * Errors below so many times its own are not reliable. That is margin enough at the times that tables do not show.
     */
    private static final double LEAST_MARGIN = 10;

    /** The least tolerance, as a part of the fields' size. */
    private static final double TIGHTEST = 1e-11;

    /** An error below this part of a field is rounding, which no reference can judge. */
    private static final double ROUNDING = 1e-14;

    /** The largest magnitude of each field at the end of the runs. */
    private final Map<String, Double> sizes = new LinkedHashMap<>();

    private final double start;

    private List<StudyRun> measured;
    private Optional<Result> result = Optional.empty();
    private String failure = "";

    ReferenceSolution(Study study, Simulation sample, List<StudyRun> attempts, ErrorTime time) {
        measured = attempts;
        start = sample.problem().start();
        sample.problem().fields().forEach(field -> sizes.put(field.name(), magnitude(attempts, field.name())));
        double largest = Collections.max(sizes.values());
        Case problem = withoutMethod(sample);
        for (double part = sample.grid().dimension() == 1 ? 1e-6 : 1e-3; ; ) {
            Case accurate = problem.with("accuracy", Map.of("tolerance", part * (largest > 0 ? largest : 1)));
            accurate = sizes.size() > 1 ? accurate.with("accuracy.relative_tolerance", part) : accurate;
            StudyRun solved = StudyRun.of(study, new Variant("reference", -1, Map.of(), accurate), 0);
            if (solved.end().isEmpty()) {
                failure = solved.trial().reason();
                return;
            }
            result = solved.result();
            measured = attempts.stream()
                    .map(attempt ->
                            against(attempt, solved.result().orElseThrow()).at(time))
                    .toList();
            OptionalDouble needed = sizes.keySet().stream()
                    .filter(field -> estimate(field) > needed(field))
                    .mapToDouble(field -> needed(field) / size(field))
                    .min();
            if (needed.isEmpty() || part <= TIGHTEST) {
                return;
            }
            part = Math.max(Math.min(needed.getAsDouble(), part / 10), TIGHTEST);
        }
    }

    /** Empty if not even the first could be computed. */
    Optional<Result> result() {
        return result;
    }

    String failure() {
        return failure;
    }

    /** The attempts with their errors. */
    List<StudyRun> measured() {
        return measured;
    }

    String describeEstimates() {
        return sizes.keySet().stream()
                .map(field -> Text.of(estimate(field), 2) + in(field))
                .collect(Collectors.joining(", "));
    }

    List<String> warnings() {
        return sizes.keySet().stream()
                .filter(field -> leastAtAnyTime(field) < LEAST_MARGIN * estimate(field))
                .map(field -> "errors below " + Text.of(LEAST_MARGIN * estimate(field), 2) + in(field)
                        + " are not reliable: no more accurate reference could be computed")
                .toList();
    }

    private String in(String field) {
        return sizes.size() > 1 ? " in " + field : "";
    }

    private double size(String field) {
        return sizes.getOrDefault(field, 0.0);
    }

    private double estimate(String field) {
        double ofAll = result.flatMap(Result::accuracy).orElseThrow().estimate();
        return result.orElseThrow().frames().stream()
                .mapToDouble(frame -> frame.diagnostics().getOrDefault("error_estimate_" + field, ofAll))
                .max()
                .orElseThrow();
    }

    private double needed(String field) {
        return Math.min(
                leastError(field, measured.stream().map(StudyRun::trial)) / MARGIN,
                leastAtAnyTime(field) / LEAST_MARGIN);
    }

    /** At the start the reference is the data. */
    private double leastAtAnyTime(String field) {
        return leastError(
                field,
                measured.stream()
                        .map(StudyRun::trial)
                        .flatMap(trial -> trial.history().keySet().stream()
                                .filter(t -> t > start || trial.history().size() == 1)
                                .map(t -> trial.at(ErrorTime.of(t)))));
    }

    private double leastError(String field, Stream<RunSummary> trials) {
        return trials.mapToDouble(trial -> error(trial, field))
                .filter(error -> error > ROUNDING * size(field))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** For a field that is not reported itself, those derived from it stand in. */
    private static double error(RunSummary trial, String field) {
        return trial.figures().containsKey(field)
                        || trial.figures().keySet().stream().noneMatch(name -> name.startsWith(field + "_"))
                ? trial.figure(field, Norm.LINF.column())
                : trial.error(Norm.LINF);
    }

    private static Case withoutMethod(Simulation sample) {
        Case problem = Study.withoutFixedMethod(sample.resolvedCase());
        // In the plane a mesh from a file is what defines the domain.
        boolean ownDomain = problem.find("problem.domain").isEmpty()
                || sample.components().stream()
                        .filter(part -> part.kind() == Kind.MESH)
                        .flatMap(mesh -> mesh.info().options().stream())
                        .anyMatch(option -> option.type() == Option.Type.FILE);
        return ownDomain && sample.grid().dimension() == 2
                ? problem.without("mesh.bisections")
                : problem.without("mesh");
    }

    /** Over the nodes, since the output points may all lie at zeros of the solution. */
    private static double magnitude(List<StudyRun> attempts, String field) {
        double largest = 0;
        for (Frame end :
                attempts.stream().flatMap(attempt -> attempt.end().stream()).toList()) {
            Grid grid = end.grid();
            Profile u = end.profile(field);
            for (int node = 0; node < grid.nodeCount(); node++) {
                largest = Math.max(largest, Math.abs(u.at(grid.coordinate(node, 0), grid.coordinate(node, 1))));
            }
        }
        return largest;
    }

    private static StudyRun against(StudyRun attempt, Result truth) {
        return attempt.withErrors(
                ErrorReference.Source.REFERENCE,
                ErrorReference.ALL_NORMS,
                (frame, field) -> offered(truth.at(frame.time()), field)
                        .map(exact ->
                                new ErrorNorms(frame.grid(), frame.order()).measure(frame.profile(field), exact)));
    }

    /** A derived field that one method offers, another may not. */
    static Optional<Profile> offered(Frame frame, String field) {
        try {
            return Optional.of(frame.profile(field));
        } catch (InputException notOffered) {
            return Optional.empty();
        }
    }
}
