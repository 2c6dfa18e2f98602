package org.viscid.plugins.hdg.paper;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pf4j.Extension;
import org.viscid.api.Case;
import org.viscid.api.Info;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.publication.Agreement;
import org.viscid.api.publication.Laboratory;
import org.viscid.api.publication.Publication;
import org.viscid.api.publication.Quantity;
import org.viscid.api.publication.TableLayout;
import org.viscid.api.solution.Frame;
import org.viscid.api.solution.Solution;
import org.viscid.api.space.Profile;
import org.viscid.numerics.basis.TriangleQuadrature;
import org.viscid.plugins.hdg.Hdg;

/** The L2 errors of Tables 1 and 2 and the point values of Tables 4 and 5, on stand-ins for the paper's meshes. */
@Extension
public final class HdgTables implements Publication {
    private static final Map<String, String> PROBLEMS =
            Map.of("ex1", PlaneFront.ID, "ex2", PlaneDecay.ID, "ex3", PlaneLayers.ID);
    private static final Map<String, String> FIELDS =
            Map.of("p1", "u_x", "p2", "u_y", "q1", "v_x", "q2", "v_y", "ustar", "u_post");

    @Override
    public Info info() {
        return Info.of("hdg", "Tables 1, 2, 4 and 5 of Baharlouei, Mokhtari and Chegini: errors and point values")
                .withCitations(Hdg.PAPER);
    }

    /** The paper's method with the settings of a row. */
    static Case run(Quantity row) {
        Case run = Case.empty()
                .use("problem", Objects.requireNonNull(PROBLEMS.get(row.problem()), row.problem()))
                .with("parameters.Re", row.number("Re"))
                .with("mesh", Map.of("use", "triangles", "cells", row.number("n"), "diagonal", row.text("diag")))
                .with("space", Map.of("use", "hdg", "degree", row.number("k"), "tau", row.number("tau")))
                .with("space.convection", row.text("conv").toLowerCase(Locale.ROOT))
                .with("output.times", row.times());
        double dt = row.number("dt");
        return row.text("time").equals("be_lagged")
                ? run.with("time", Map.of("use", "theta", "theta", 1, "coefficients", "old", "dt", dt))
                : run.with("time", Map.of("use", "crank-nicolson", "dt", dt))
                        .with("solver", Map.of("use", "newton", "reuse", true));
    }

    @Override
    public double compute(Quantity row, Laboratory laboratory) {
        Solution solution = laboratory.solve(run(row));
        Frame frame = solution.at(row.t());
        String field = FIELDS.getOrDefault(row.field(), row.field());
        return row.name().equals("l2")
                ? l2(solution.problem(), frame, field)
                : frame.profile(field).at(row.x(), row.y());
    }

    /**
     * By one Gauss rule of high order in each triangle, as the independent values are. At Re = 500 the layer is too
     * thin for such a rule, which gives the errors of the gradients 0.4 % too large.
     */
    private static double l2(Problem problem, Frame frame, String name) {
        Formula field =
                problem.fields().get(name.startsWith("u") ? 0 : 1).exact().orElseThrow();
        int axis = List.of("_x", "_y").indexOf(name.substring(1));
        Formula exact = axis < 0 ? field : field.derivative(problem.symbols().coordinate(axis));
        TriangleGrid grid = (TriangleGrid) frame.grid();
        TriangleQuadrature rule = TriangleQuadrature.exactFor(2 * frame.order() + 14);
        Profile computed = frame.profile(name);
        double sum = 0;
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            for (int q = 0; q < rule.size(); q++) {
                double x = grid.position(cell, rule.r(q), rule.s(q), 0);
                double y = grid.position(cell, rule.r(q), rule.s(q), 1);
                double error = computed.inCell(cell, x, y) - exact.at(frame.time(), x, y);
                sum += grid.area(cell) * rule.weight(q) * error * error;
            }
        }
        return Math.sqrt(sum);
    }

    @Override
    public Agreement agreement(Quantity row) {
        return row.name().equals("l2") ? new Agreement(0.01, 0.1) : new Agreement(0, 0.01);
    }

    @Override
    public Optional<String> omission(String table) {
        return table.equals("3")
                ? Optional.of("with tau = -0.5 the scheme is unstable, so its errors are those of growing "
                        + "modes, whose size depends on the unknown mesh and time step and on rounding")
                : Optional.empty();
    }

    @Override
    public String reasonForAgreement(Quantity row) {
        return "The paper's meshes are unknown, and other meshes stand in for them.";
    }

    @Override
    public TableLayout layout(String table) {
        return switch (table) {
            case "1" -> new TableLayout(List.of("k", "n"), List.of("field"));
            case "2" -> new TableLayout(List.of("Re"), List.of("field"));
            default -> new TableLayout(List.of("x"), List.of("field"));
        };
    }
}
