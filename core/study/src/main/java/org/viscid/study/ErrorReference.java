package org.viscid.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.solution.Errors;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.numerics.internal.norm.ErrorNorms;

/** Measures the errors of runs of one problem, and says what against. */
public final class ErrorReference {
    /** What stands in for the true solution. */
    public enum Source {
        EXACT,
        REFERENCE,
        DOUBLE_MESH;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static final Set<Norm> ALL_NORMS = Set.of(Norm.values());

    private final Study study;
    private final Refinement refinement;
    private final ErrorTime time;
    private final Consumer<String> warnings;
    private String description = "no run succeeded, so there are no errors";
    private Optional<Result> reference = Optional.empty();

    /** The refinement says what a double-mesh estimate refines. */
    ErrorReference(Study study, Refinement refinement, ErrorTime time, Consumer<String> warnings) {
        this.time = time;
        this.study = study;
        this.refinement = refinement;
        this.warnings = warnings;
    }

    /** A sentence, without its full stop, on how the errors were found. */
    public String description() {
        return description;
    }

    /** The reference solution, if one was used. */
    public Optional<Result> reference() {
        return reference;
    }

    /** One of its fields or derived fields, if it has that. */
    public Optional<Profile> reference(double t, String field) {
        return reference.flatMap(result -> ReferenceSolution.offered(result.at(t), field));
    }

    /** The attempts with their errors, from the source asked for or else the best there is. */
    List<StudyRun> measure(List<StudyRun> attempts, Optional<Source> asked) {
        Optional<Simulation> sample = attempts.stream()
                .filter(attempt -> attempt.trial().isOk())
                .findFirst()
                .flatMap(StudyRun::simulation);
        if (sample.isEmpty()) {
            return attempts;
        }
        List<StudyRun> measured = switch (choose(sample.get(), asked)) {
            case EXACT -> {
                description = "errors are against the exact solution";
                yield attempts.parallelStream()
                        .map(attempt -> attempt.withExactErrors(ALL_NORMS))
                        .toList();
            }
            case REFERENCE -> againstReference(attempts, sample.get());
            case DOUBLE_MESH -> doubleMesh(attempts);
        };
        return measured.stream().map(attempt -> attempt.at(time)).toList();
    }

    /** Throws if the source asked for does not exist. */
    public static Source choose(Simulation simulation, Optional<Source> asked) {
        boolean known = simulation.problem().fields().stream()
                .allMatch(field -> field.exact().isPresent());
        if (!known && asked.equals(Optional.of(Source.EXACT))) {
            throw new InputException("", "not every field has an exact solution; use reference or double-mesh");
        }
        return asked.orElse(known ? Source.EXACT : Source.REFERENCE);
    }

    private List<StudyRun> againstReference(List<StudyRun> attempts, Simulation sample) {
        ReferenceSolution solution = new ReferenceSolution(study, sample, attempts, time);
        reference = solution.result();
        if (reference.isEmpty()) {
            warnings.accept(
                    "there is no reference solution, so errors are double-mesh estimates: " + solution.failure());
            return doubleMesh(attempts);
        }
        description = "errors are against a reference solution whose own error is estimated at "
                + solution.describeEstimates();
        solution.warnings().forEach(warnings);
        return solution.measured();
    }

    private List<StudyRun> doubleMesh(List<StudyRun> attempts) {
        description = "errors are double-mesh estimates: differences from a run with "
                + switch (refinement) {
                    case SPACE, DEGREE -> "every cell bisected and the same time step";
                    case TIME -> "the time step refined and the same mesh";
                    case BOTH -> "every cell bisected and the time step refined";
                };
        return attempts.stream().map(this::doubleMesh).toList();
    }

    private StudyRun doubleMesh(StudyRun attempt) {
        if (attempt.end().isEmpty()) {
            return attempt;
        }
        Simulation simulation = attempt.simulation().orElseThrow();
        Case finer = simulation.resolvedCase();
        if (finer.find("accuracy").isPresent()) {
            finer = Refinement.balanced(study, attempt.trial().variant(), simulation);
        } else {
            finer = refinement == Refinement.TIME ? finer : Refinement.bisected(finer);
            finer = refinement == Refinement.TIME || refinement == Refinement.BOTH
                    ? Refinement.inTime(simulation, finer, 2, 10)
                    : finer;
            finer = refinement == Refinement.TIME
                    ? finer
                    : StepRefinement.fit(study, attempt.trial().variant(), simulation, finer, 2);
        }
        StudyRun twin = StudyRun.of(study, attempt.trial().variant().with(finer), 0);
        if (twin.end().isEmpty()) {
            warnings.accept(attempt.trial().variant().label() + " has no double-mesh estimate: "
                    + twin.trial().reason());
            return attempt;
        }
        Optional<String> stalled = refinement.stalled(attempt, twin);
        if (stalled.isPresent()) {
            warnings.accept(attempt.trial().variant().label() + " has no double-mesh estimate: " + stalled.get());
            return attempt;
        }
        return attempt.withErrors(
                Source.DOUBLE_MESH,
                ALL_NORMS,
                (frame, field) ->
                        Optional.of(distance(frame, twin.result().orElseThrow().at(frame.time()), field)));
    }

    /** Sampled in the cells of the finer frame, where both are smooth, and at the nodes of the coarser. */
    static Errors distance(Frame coarse, Frame fine, String field) {
        Profile rough = coarse.profile(field);
        return new ErrorNorms(fine.grid(), fine.order(), coarse.grid()).measure(fine.profile(field), rough);
    }
}
