package org.viscid.app.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.viscid.api.time.StabilityFunction;
import org.viscid.app.report.Block;
import org.viscid.app.report.Block.Axis;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.Curve;
import org.viscid.app.report.Block.Style;
import org.viscid.app.report.Contours;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Raster;
import org.viscid.app.report.Report;
import org.viscid.app.report.Table;
import org.viscid.input.Text;
import org.viscid.study.MethodSummary;
import org.viscid.study.stability.Amplification;
import org.viscid.study.stability.Spectrum;
import org.viscid.study.stability.Stability;

/** The report of a stability analysis. */
public final class StabilityView {
    private static final String DT = Markup.math("dt");

    private StabilityView() {}

    public static Report of(
            Presentation how, List<Stability> all, Map<String, MethodSummary> methods, List<String> earlier) {
        List<Block> blocks = new ArrayList<>(List.of(new Table(
                "Linear stability",
                note(all),
                List.of("method", DT, "amplification", "stable", "longest stable " + DT, "spectral radius"),
                all.stream().map(StabilityView::row).toList())));
        List<String> warnings = new ArrayList<>(earlier);
        List<Block> figures = new ArrayList<>();
        for (Stability each : all) {
            each.spectrum().ifPresent(spectrum -> figures.add(spectrum(each, spectrum)));
            if (!each.waves().isEmpty()) {
                figures.add(waves(each));
            }
            if (!each.isStable()) {
                warnings.add(each.method() + " is unstable at dt = " + Text.of(each.dt()));
            }
            each.caveat().ifPresent(caveat -> warnings.add(each.method() + ": " + caveat));
            each.spectrum()
                    .map(Spectrum::growthRate)
                    .filter(rate -> rate > 0)
                    .ifPresent(
                            rate -> warnings.add(each.method() + ": a mode of the linearized system grows at the rate "
                                    + Text.of(rate, 3)
                                    + ", whatever the step; if that rate rises as the mesh is refined, "
                                    + "the discretization is unstable"));
        }
        blocks.addAll(Provenance.cases(methods));
        return new Report(
                "Stability: " + how.name(),
                Captions.of(how, methods),
                List.of("The equations are linearized about the initial data."),
                warnings,
                () -> figures,
                blocks,
                Provenance.citations(Provenance.components(methods)));
    }

    private static String note(List<Stability> all) {
        String note = "The amplification is the largest growth of any mode in one step of dt.";
        if (all.stream()
                .anyMatch(each -> each.region().isPresent()
                        && each.spectrum().orElseThrow().growthRate() > 0)) {
            note += " An eigenvalue with a positive real part counts as neutral.";
        }
        if (all.stream().anyMatch(each -> each.region().isEmpty() && each.isStable() && each.amplification() > 1.001)) {
            note += " The growth that a source in a scheme's formulas gives to a constant counts as stable.";
        }
        if (all.stream().anyMatch(each -> each.region().isEmpty() && Double.isInfinite(each.longestStep()))) {
            note += " Without a stability function, steps longer than the run are not tried.";
        }
        return note;
    }

    private static List<String> row(Stability each) {
        double longest = each.longestStep();
        return List.of(
                each.method(),
                TableCells.number(each.dt(), 6),
                TableCells.number(each.amplification(), 7),
                Double.isNaN(each.amplification()) ? "" : each.isStable() ? "yes" : "no",
                longest == 0 ? "none" : Double.isInfinite(longest) ? "no limit" : TableCells.number(longest, 4),
                each.spectrum().map(spectrum -> Text.of(spectrum.radius(), 4)).orElse(""));
    }

    private static Chart spectrum(Stability each, Spectrum spectrum) {
        double dt = DoubleStream.of(each.dt(), each.longestStep())
                .filter(step -> step > 0 && Double.isFinite(step))
                .findFirst()
                .orElse(spectrum.radius() > 0 ? 10 / spectrum.radius() : 1);
        List<Curve> curves = new ArrayList<>(List.of(new Curve(
                DT + " times the eigenvalues",
                Style.MARKS,
                spectrum.eigenvalues().stream()
                        .map(lambda -> new double[] {dt * lambda.re(), dt * lambda.im()})
                        .toList())));
        each.region().stream()
                .flatMap(region -> edge(region, Math.max(4, Math.min(40, 1.2 * dt * spectrum.radius()))).stream())
                .forEach(line -> curves.add(new Curve("edge of the stability region", Style.GUIDE, line)));
        return Chart.of(
                "Spectrum of " + each.method(),
                "For " + Markup.math("dt = " + Text.of(dt, 4)) + ".",
                Axis.linear("real part"),
                Axis.linear("imaginary part"),
                curves);
    }

    /** Where the modulus is 1, in a square about the origin. The count is even, so that no lattice line is an axis. */
    private static List<List<double[]>> edge(StabilityFunction r, double halfWidth) {
        double[] lines = Raster.spread(-halfWidth, halfWidth, 122);
        Raster moduli = new Raster(lines, lines);
        for (int i = 0; i < lines.length; i++) {
            for (int j = 0; j < lines.length; j++) {
                moduli.set(i, j, r.modulus(lines[i], lines[j]));
            }
        }
        return Contours.of(moduli, 1);
    }

    private static Chart waves(Stability each) {
        List<Curve> curves = new ArrayList<>();
        for (Amplification waves : each.waves()) {
            curves.add(new Curve(
                    "frozen at " + Markup.math("x = " + Text.of(waves.x(), 4)),
                    Style.LINE,
                    IntStream.range(0, waves.factors().size())
                            .mapToObj(k -> new double[] {
                                waves.phase(k), waves.factors().get(k)
                            })
                            .toList()));
        }
        curves.add(new Curve("neutral", Style.GUIDE, List.of(new double[] {0, 1}, new double[] {Math.PI, 1})));
        return Chart.of(
                "Amplification factor of " + each.method(),
                "For " + Markup.math("dt = " + Text.of(each.dt(), 4))
                        + ", on a periodic line with frozen coefficients and no source.",
                Axis.linear("wave number times " + Markup.math("dx")),
                Axis.linear("amplification"),
                curves);
    }
}
