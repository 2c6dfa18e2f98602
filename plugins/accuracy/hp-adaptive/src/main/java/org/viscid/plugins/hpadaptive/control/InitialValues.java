package org.viscid.plugins.hpadaptive.control;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Derived;
import org.viscid.api.space.Profile;
import org.viscid.api.space.Snapshot;

/** The initial values themselves, which need no approximation. */
public record InitialValues(Problem problem) implements Snapshot {
    @Override
    public Profile field(int index) {
        return of(problem.fields().get(index).initial());
    }

    @Override
    public Optional<Profile> derived(int field, Derived quantity) {
        return Optional.of(of(problem.fields()
                        .get(field)
                        .initial()
                        .derivative(problem.symbols().x())))
                .filter(slope -> quantity == Derived.X_SLOPE);
    }

    private Profile of(Formula formula) {
        return (x, y) -> formula.at(problem.start(), x, y);
    }

    /** Whether they are the solution at the start. For a steady or an elliptic field they are only a guess. */
    public boolean areSolution() {
        return !problem.isSteady() && !problem.features().contains(Feature.ZERO_CAPACITY);
    }

    /** On a line, with some jumps and that at a periodic end spread over a width. That keeps bounds and integrals. */
    public Snapshot smoothed(double[] jumps, double width) {
        Domain domain = problem.domain();
        DoubleUnaryOperator tail = distance -> 1 / (1 + Math.exp(Math.abs(distance) / width));
        return k -> {
            Profile sharp = field(k);
            double[] heights = Arrays.stream(jumps)
                    .map(x -> sharp.at(x) - sharp.at(Math.nextDown(x)))
                    .toArray();
            double atEnd = domain.isPeriodic() ? sharp.at(domain.lower(0)) - sharp.at(domain.upper(0)) : 0;
            return (x, y) -> {
                double value = sharp.at(x)
                        + atEnd * (tail.applyAsDouble(x - domain.upper(0)) - tail.applyAsDouble(x - domain.lower(0)));
                for (int i = 0; i < jumps.length; i++) {
                    value += (x < jumps[i] ? heights[i] : -heights[i]) * tail.applyAsDouble(x - jumps[i]);
                }
                return value;
            };
        };
    }
}
