package org.viscid.plugins.trigspline.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pf4j.Extension;
import org.viscid.api.Case;
import org.viscid.api.Info;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.NamedProblem;
import org.viscid.api.problem.Problem;
import org.viscid.api.publication.Agreement;
import org.viscid.api.publication.Laboratory;
import org.viscid.api.publication.Publication;
import org.viscid.api.publication.Quantity;
import org.viscid.api.publication.TableLayout;
import org.viscid.api.solution.Solution;
import org.viscid.api.space.Profile;
import org.viscid.numerics.linear.Vectors;
import org.viscid.plugins.trigspline.TrigSpline;

/** Tables 1 to 9: nodal error norms for Problems 1 and 2, and nodal values and maxima for Problem 3. */
@Extension
public final class TrigSplineTables implements Publication {
    private static final Map<String, NamedProblem> PROBLEMS =
            Map.of("P1", new CoupledDecay(), "P2", new CoupledTanh(), "P3", new CoupledHumps());

    @Override
    public Info info() {
        return Info.of("trig-spline", "Tables 1 to 9 of Uçar, Yağmurlu and Yiğit: the coupled Burgers equations")
                .withCitations(TrigSpline.PAPER);
    }

    /** The problem of a row, with its output times. */
    static Case problem(Quantity row) {
        return Case.empty()
                .use(
                        "problem",
                        Objects.requireNonNull(PROBLEMS.get(row.problem()))
                                .info()
                                .id())
                .with("parameters.k1", row.number("k1"))
                .with("parameters.k2", row.number("k2"))
                .with("parameters.k3", row.number("k3"))
                .with("output.times", row.times());
    }

    /** The setting {@code start} needs no option: a start that meets the algebraic rows is the one each row names. */
    private static Case run(Quantity row) {
        return problem(row)
                .with("mesh", Map.of("use", "uniform", "cells", row.number("N")))
                .use("space", "trig-spline")
                .with("space.degree", row.number("degree"))
                .with("space.closure", row.setting("closure").orElse("half"))
                .with("space.ends", "published")
                .use("time", "theta")
                .with("time.dt", row.number("dt"))
                .with("time.coefficients", row.text("coeff"))
                .with("solver", Map.of("use", "picard", "sweeps", row.number("sweeps")));
    }

    @Override
    public double compute(Quantity row, Laboratory laboratory) {
        Solution solution = laboratory.solve(run(row));
        Profile computed = solution.at(row.t()).profile(row.field());
        return measure(row, solution.problem(), computed, ((LineGrid) solution.grid()).nodes());
    }

    /** The quantity of a row, where norms and maxima are taken over these points. */
    static double measure(Quantity row, Problem problem, Profile computed, double[] points) {
        return switch (row.name()) {
            case "value" -> computed.at(row.x());
            case "max" -> computed.at(argmax(computed, points));
            case "argmax" -> argmax(computed, points);
            case "linf" -> Vectors.maxNorm(errors(computed, formula(row, problem), points));
            case "l2_rel" -> {
                Profile formula = formula(row, problem);
                yield length(errors(computed, formula, points))
                        / length(Arrays.stream(points).map(formula::at).toArray());
            }
            default -> throw new IllegalArgumentException("unknown quantity '" + row.name() + "'");
        };
    }

    private static Profile formula(Quantity row, Problem problem) {
        Formula exact = problem.fields().stream()
                .filter(field -> field.name().equals(row.field()))
                .findFirst()
                .flatMap(Field::exact)
                .orElseThrow();
        double t = row.t();
        return (x, y) -> exact.at(t, x, y);
    }

    private static double[] errors(Profile computed, Profile formula, double[] points) {
        return Arrays.stream(points).map(x -> computed.at(x) - formula.at(x)).toArray();
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(entry -> entry * entry).sum());
    }

    private static double argmax(Profile profile, double[] points) {
        return Arrays.stream(points)
                .boxed()
                .max(Comparator.comparingDouble(profile::at))
                .orElseThrow();
    }

    @Override
    public Agreement agreement(Quantity row) {
        return new Agreement(row.problem().equals("P3") ? 0 : 1e-5, 1e-4);
    }

    @Override
    public String reasonForAgreement(Quantity row) {
        return row.problem().equals("P3") ? "" : "The smallest norms feel rounding errors in their sixth digit.";
    }

    @Override
    public TableLayout layout(String table) {
        return switch (table) {
            case "1" -> new TableLayout(List.of("degree", "t"), List.of("N", "quantity"));
            case "2" -> new TableLayout(List.of("degree", "t"), List.of("dt", "quantity"));
            case "3" -> new TableLayout(List.of("t"), List.of("degree"));
            case "4" -> new TableLayout(List.of("N", "t"), List.of("degree", "quantity"));
            case "5", "6" -> new TableLayout(List.of("N", "t"), List.of("field", "quantity"));
            case "7" -> new TableLayout(List.of("quantity", "field", "t", "k2"), List.of("degree"));
            case "8" -> new TableLayout(List.of("x", "t"), List.of("k2", "degree", "field"));
            default -> new TableLayout(List.of("field", "k2", "t"), List.of("degree", "quantity"));
        };
    }
}
