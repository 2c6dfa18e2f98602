package org.viscid.engine.internal.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.viscid.api.Memory;

/** The counts of one run, over all the systems and steppers that it uses. */
final class Work {
    long steps;
    long rejections;
    long evaluations;
    long jacobians;
    long factorizations;
    long solves;

    Map<String, Long> byName() {
        Map<String, Long> work = new LinkedHashMap<>();
        work.put("steps", steps);
        work.put("rejections", rejections);
        work.put("evaluations", evaluations);
        work.put("jacobians", jacobians);
        work.put("factorizations", factorizations);
        work.put("solves", solves);
        return Collections.unmodifiableMap(work);
    }

    void checkpoint(Memory memory) {
        steps = memory.keep(steps);
        rejections = memory.keep(rejections);
        evaluations = memory.keep(evaluations);
        jacobians = memory.keep(jacobians);
        factorizations = memory.keep(factorizations);
        solves = memory.keep(solves);
    }
}
