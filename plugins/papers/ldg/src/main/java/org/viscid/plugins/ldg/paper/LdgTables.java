package org.viscid.plugins.ldg.paper;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.viscid.api.Case;
import org.viscid.api.Info;
import org.viscid.api.publication.Laboratory;
import org.viscid.api.publication.Publication;
import org.viscid.api.publication.Quantity;
import org.viscid.api.publication.TableLayout;
import org.viscid.numerics.exact.ColeHopf;
import org.viscid.plugins.ldg.Ldg;

/** Tables 1 to 11: values through the Hopf-Cole transform, exact values, and norms of their differences. */
@Extension
public final class LdgTables implements Publication {
    @Override
    public Info info() {
        return Info.of("ldg", "Tables 1 to 11 of Tunc and Sari: Burgers' equation through the Hopf-Cole transform")
                .withCitations(Ldg.PAPER);
    }

    @Override
    public double compute(Quantity row, Laboratory laboratory) {
        return switch (row.name()) {
            case "exact" -> exact(row, row.t(), row.x());
            case "value" ->
                laboratory.solve(run(row, row.times())).at(row.t()).profile("u").at(row.x());
            case "linf" -> errors(row, laboratory).map(Math::abs).max().orElseThrow();
            case "l2" -> Math.sqrt(errors(row, laboratory).map(e -> e * e).sum() / row.number("K"));
            default -> throw new IllegalArgumentException("the paper has no quantity '" + row.name() + "'");
        };
    }

    /** Some tables come from runs that are far off in the layer, where they list no point; hence the force. */
    private static Case run(Quantity row, List<Double> times) {
        return Case.empty()
                .use("problem", "ldg-" + row.problem())
                .with("problem.end", times.get(times.size() - 1))
                .with("parameters.eps", row.number("eps"))
                .with("transform", Map.of("use", "hopf-cole", "force", true))
                .with("mesh", Map.of("use", "uniform", "cells", row.number("K")))
                .with(
                        "space",
                        Map.of(
                                "use",
                                "ldg",
                                "degree",
                                row.number("N"),
                                "alpha",
                                row.number("alpha"),
                                "neumann",
                                row.text("neumann")))
                .with("time", Map.of("use", "theta", "theta", row.number("theta"), "dt", row.number("dt")))
                .with("output.times", times);
    }

    /** The paper's norms pool the errors at all the points and times of a table. */
    private static DoubleStream errors(Quantity row, Laboratory laboratory) {
        return laboratory.solve(run(row, list(row, "ts"))).frames().stream()
                .flatMapToDouble(frame -> list(row, "xs").stream()
                        .mapToDouble(x -> frame.profile("u").at(x) - exact(row, frame.time(), x)));
    }

    private static double exact(Quantity row, double t, double x) {
        return ColeHopf.valueOf(row.problem().toUpperCase(Locale.ROOT)).at(row.number("eps"), t, x);
    }

    private static List<Double> list(Quantity row, String setting) {
        return Stream.of(row.text(setting).split("\\|", -1))
                .map(Double::valueOf)
                .toList();
    }

    @Override
    public TableLayout layout(String table) {
        return new TableLayout(List.of("x", "t"), List.of("N", "alpha"));
    }
}
