package org.viscid.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.viscid.api.Case;
import org.viscid.engine.Simulation;

/** One variant at successive levels of refinement. */
public record Series(Variant variant, List<StudyRun> levels) {
    /** Runs a variant and its refinements, up to the first that cannot even be set up. */
    static Series run(Study study, Variant variant, int count, Function<Simulation, Case> refine) {
        List<StudyRun> levels = new ArrayList<>(List.of(StudyRun.of(study, variant, 0)));
        while (levels.size() < count
                && levels.get(levels.size() - 1).simulation().isPresent()) {
            Simulation last = levels.get(levels.size() - 1).simulation().orElseThrow();
            levels.add(StudyRun.of(study, variant.with(refine.apply(last)), levels.size()));
        }
        return new Series(variant, levels);
    }

    /** Runs a variant at chosen resolutions. */
    static Series run(Study study, Variant variant, Levels chosen, Refinement refinement) {
        List<StudyRun> levels = new ArrayList<>();
        for (int level = 0; level < chosen.count(); level++) {
            int own = level;
            levels.add(StudyRun.of(
                    study, variant, level, () -> chosen.at(own, refinement, study, variant, study.prepare(variant))));
        }
        return new Series(variant, levels);
    }

    public List<RunSummary> trials() {
        return levels.stream().map(StudyRun::trial).toList();
    }

    /** The fields that its runs report. */
    public List<String> fields() {
        return trials().stream()
                .flatMap(trial -> trial.figures().keySet().stream())
                .distinct()
                .toList();
    }
}
