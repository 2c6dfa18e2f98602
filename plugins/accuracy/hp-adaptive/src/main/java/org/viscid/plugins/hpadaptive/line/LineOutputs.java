package org.viscid.plugins.hpadaptive.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.viscid.api.Memory;
import org.viscid.api.problem.Problem;
import org.viscid.plugins.hpadaptive.control.Journal;
import org.viscid.plugins.hpadaptive.control.Output;

/** The outputs that a run on a line has reached. Those at the start are not among them. */
final class LineOutputs {
    private record Reached(double t, CellValues values, LineMethod method, Optional<double[]> estimates) {}

    private final Problem problem;
    private final List<Reached> all = new ArrayList<>();

    LineOutputs(Problem problem) {
        this.problem = problem;
    }

    int count() {
        return all.size();
    }

    void add(double t, CellValues values, LineMethod method, Optional<double[]> estimates) {
        all.add(new Reached(t, values, method, estimates));
    }

    Stream<Output> stream() {
        return all.stream()
                .map(each -> new Output(
                        each.t(),
                        each.values(),
                        each.values().grid(),
                        each.values().degree(),
                        each.method().table(problem),
                        each.estimates()));
    }

    /** Takes any method of the run. */
    void checkpoint(Memory memory, LineMethod method) {
        int count = memory.keep(all.size());
        for (int i = 0; i < count; i++) {
            Optional<Reached> given = i < all.size() ? Optional.of(all.get(i)) : Optional.empty();
            Reached kept = new Reached(
                    memory.keep(given.map(Reached::t).orElse(0.0)),
                    CellValues.keep(given.map(Reached::values), problem, memory),
                    given.map(Reached::method).orElse(method).keep(memory),
                    Optional.of(Journal.keep(
                                    memory, given.flatMap(Reached::estimates).orElse(new double[0])))
                            .filter(estimates -> estimates.length > 0));
            if (given.isEmpty()) {
                all.add(kept);
            }
        }
    }
}
