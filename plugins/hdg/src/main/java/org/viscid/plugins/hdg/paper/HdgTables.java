package org.viscid.plugins.hdg.paper;

import java.util.Locale;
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
import org.viscid.api.solution.Frame;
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
        Frame frame = laboratory.solve(run(row)).at(row.t());
        String field = FIELDS.getOrDefault(row.field(), row.field());
        return row.name().equals("l2")
                ? frame.errors(field).orElseThrow().l2()
                : frame.profile(field).at(row.x(), row.y());
    }

    /**
     * The paper's meshes are unknown, so an error matches within 2 %. A point value is close within about 0.001, which
     * is a larger share of v than of u.
     */
    @Override
    public Agreement agreement(Quantity row) {
        if (row.name().equals("l2")) {
            return new Agreement(0.02, 0.25);
        }
        return new Agreement(0, row.field().equals("u") ? 0.00135 : 0.003);
    }

    @Override
    public Optional<String> omission(String table) {
        return table.equals("3")
                ? Optional.of("with tau = -0.5 the scheme is unstable, so its errors are those of growing "
                        + "modes, whose size depends on the unknown mesh and time step and on rounding")
                : Optional.empty();
    }
}
