package org.viscid.plugins.hybridfd.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pf4j.Extension;
import org.viscid.api.Case;
import org.viscid.api.Info;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.publication.Agreement;
import org.viscid.api.publication.Laboratory;
import org.viscid.api.publication.Publication;
import org.viscid.api.publication.Quantity;
import org.viscid.api.publication.TableLayout;
import org.viscid.api.solution.Solution;
import org.viscid.api.space.Profile;
import org.viscid.plugins.hybridfd.HybridFd;

/** Table 1: the largest nodal difference, at the final time, from a run on the bisected mesh with the same step. */
@Extension
public final class HybridFdTables implements Publication {
    @Override
    public Info info() {
        return Info.of("hybrid-fd", "Table 1 of Gupta and Kadalbajoo: double-mesh errors on Shishkin meshes")
                .withCitations(HybridFd.PAPER);
    }

    /** The paper's method with the settings of a row. */
    static Case run(Quantity row) {
        return Case.empty()
                .use("problem", row.problem())
                .with("parameters.eps", row.number("eps"))
                .with("mesh", Map.of("use", "shishkin", "cells", row.number("N"), "sigma", row.number("sigma")))
                .with("space", Map.of("use", "hybrid-fd", "form", row.text("form")))
                .with("time", Map.of("use", "backward-euler", "dt", row.number("dt")))
                .use("solver", "quasilinearization");
    }

    @Override
    public double compute(Quantity row, Laboratory laboratory) {
        Solution solution = laboratory.solve(run(row));
        Profile coarse = solution.at(row.t()).profile("u");
        Profile fine = laboratory
                .solve(run(row).with("mesh.bisections", 1))
                .at(row.t())
                .profile("u");
        return Arrays.stream(((LineGrid) solution.grid()).nodes())
                .map(x -> Math.abs(coarse.at(x) - fine.at(x)))
                .max()
                .orElseThrow();
    }

    @Override
    public Agreement agreement(Quantity row) {
        return new Agreement(0.001, 0.1);
    }

    @Override
    public String reasonForAgreement(Quantity row) {
        return "The paper does not state its mesh constant, so three digits must do.";
    }

    @Override
    public TableLayout layout(String table) {
        return new TableLayout(List.of("eps"), List.of("N"));
    }
}
