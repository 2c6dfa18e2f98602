package org.viscid.plugins.modaldg.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pf4j.Extension;
import org.viscid.api.Case;
import org.viscid.api.Info;
import org.viscid.api.publication.Agreement;
import org.viscid.api.publication.Laboratory;
import org.viscid.api.publication.Publication;
import org.viscid.api.publication.Quantity;
import org.viscid.api.publication.TableLayout;
import org.viscid.plugins.modaldg.ModalDg;

/** Tables 1, 3 and 5: the step bound at the start. Tables 2 and 4: relative L2 errors of v. */
@Extension
public final class ModalDgTables implements Publication {
    private static final Map<String, String> PROBLEMS = Map.of(
            "example1",
            "modal-dg-sine",
            "example2",
            "modal-dg-front",
            "example3",
            "modal-dg-humps",
            "example4",
            "modal-dg-layer");

    @Override
    public Info info() {
        return Info.of(
                        "modal-dg",
                        "Tables 1 to 5 of the paper on IDG and IEDG: step bounds and errors "
                                + "for coupled Burgers equations")
                .withCitations(ModalDg.PAPER);
    }

    @Override
    public double compute(Quantity row, Laboratory laboratory) {
        return switch (row.name()) {
            case "dt_bound" ->
                Objects.requireNonNull(laboratory
                        .solve(run(row, List.of(0.0)))
                        .at(0)
                        .diagnostics()
                        .get("dt_bound"));
            case "l2_rel" ->
                laboratory
                        .solve(run(row, row.times()))
                        .at(row.t())
                        .errors(row.field())
                        .orElseThrow()
                        .relativeL2();
            default -> throw new IllegalArgumentException("the paper has no quantity '" + row.name() + "'");
        };
    }

    /** The problem of a row. */
    static Case problem(Quantity row) {
        Case problem = Case.empty().use("problem", Objects.requireNonNull(PROBLEMS.get(row.problem()), row.problem()));
        problem = copy(row, "eps", problem, "parameters.eps");
        problem = copy(row, "lambda", problem, "parameters.lambda");
        problem = copy(row, "sign", problem, "parameters.polarity");
        return row.setting("a").isPresent()
                ? problem.with("problem.domain", List.of(row.number("a"), row.number("b")))
                : problem;
    }

    /** The paper's method with the settings of a row. A bound takes no step, so its rows give no dt or penalty. */
    static Case run(Quantity row, List<Double> times) {
        boolean iedg = row.text("scheme").equals("IEDG");
        Case run = problem(row)
                .with("mesh", Map.of("use", "uniform", "cells", row.number("N")))
                .use("space", "modal-dg")
                .with("space.degree", row.number("p"))
                .with("space.variant", iedg ? "iedg" : "idg")
                .with("space.start", row.setting("init").orElse("lift"))
                .with("space.interface_flux", "none")
                .with("space.quadrature", row.setting("gauss_points").orElse("8"))
                .with(
                        "space.grading",
                        row.setting("grading").orElse(row.problem().equals("example4") ? "16" : "0"))
                .with(
                        "time",
                        Map.of("use", "backward-euler", "dt", row.setting("dt").orElse("1")))
                .with("output.times", times);
        if (iedg) {
            run = run.with("space.sigma_x", row.setting("sigma_x").orElse("1"))
                    .with("space.ends", row.setting("ends").orElse("printed"));
        }
        if (row.setting("coupling").equals(Optional.of("gauss-seidel"))) {
            // Newton's method leaves the square of its last update, so this tolerance gives ten digits.
            run = run.with("solver", Map.of("use", "field-sweep", "sweeps", 1, "tolerance", 1e-5));
        }
        return copy(row, "sigma", run, "space.sigma");
    }

    private static Case copy(Quantity row, String setting, Case into, String path) {
        return row.setting(setting).isPresent() ? into.with(path, row.number(setting)) : into;
    }

    @Override
    public Agreement agreement(Quantity row) {
        return new Agreement(row.name().equals("dt_bound") ? 0 : 0.01, 0.1);
    }

    @Override
    public String reasonForAgreement(Quantity row) {
        return row.name().equals("dt_bound") ? "" : "The paper does not state its quadrature, so two digits must do.";
    }

    @Override
    public TableLayout layout(String table) {
        return table.equals("5")
                ? new TableLayout(List.of("p"), List.of("eps"))
                : new TableLayout(List.of("t", "p"), List.of("N"));
    }
}
