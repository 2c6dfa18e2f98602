package org.viscid.app.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One item of a report. Its text is plain but for {@link Markup}; each writer escapes it in its own way. */
public interface Block {
    String title();

    /** Curves on shared axes. With several slides, a slider chooses among them, and paper gets the last. */
    record Chart(String title, String note, Axis x, Axis y, List<Slide<List<Curve>>> slides) implements Block {
        public static Chart of(String title, String note, Axis x, Axis y, List<Curve> curves) {
            return new Chart(title, note, x, y, List.of(new Slide<>("", curves)));
        }
    }

    /**
     * A quantity over a rectangle, in colour.
     *
     * @param toScale whether both axes are lengths, which must be drawn alike
     */
    record ColourMap(
            String title, String note, Extent x, Extent y, Colours colours, boolean toScale, List<Slide<Raster>> slides)
            implements Block {}

    /** The range of a colour scale. A diverging one has white at zero, in its middle. */
    record Colours(Extent range, boolean diverging) {
        public static Colours of(String quantity, boolean diverging, Stream<Raster> rasters) {
            DoubleSummaryStatistics values =
                    rasters.flatMapToDouble(Raster::finiteValues).summaryStatistics();
            double lower = values.getCount() == 0 ? 0 : values.getMin();
            double upper = values.getMax() > lower ? values.getMax() : lower + Math.max(1, Math.abs(lower));
            double size = Math.max(-lower, upper);
            return new Colours(
                    diverging ? new Extent(quantity, -size, size) : new Extent(quantity, lower, upper), diverging);
        }
    }

    /** Edges in the plane; each is x0, y0, x1, y1. */
    record Wireframe(String title, String note, Extent x, Extent y, List<double[]> edges) implements Block {}

    /** Text in a fixed-width font. */
    record Listing(String title, String text) implements Block {}

    /** What is shown at one position of a slider. */
    record Slide<T>(String label, T content) {}

    /** The label and scale of an axis, and the ticks if those are to lie at the data. */
    record Axis(String label, boolean logarithmic, List<Tick> ticks) {
        /** Too many values get ordinary ticks. */
        public Axis tickedAt(DoubleStream values) {
            return new Axis(label, logarithmic, Tick.at(values.filter(this::shows), logarithmic));
        }

        public static Axis linear(String label) {
            return new Axis(label, false, List.of());
        }

        public static Axis log(String label) {
            return new Axis(label, true, List.of());
        }

        boolean shows(double value) {
            return Double.isFinite(value) && (!logarithmic || value > 0);
        }
    }

    /** An axis with fixed ends. */
    record Extent(String label, double lower, double upper) {}

    /** Points {x, y} and how they are drawn. */
    record Curve(String name, Style style, List<double[]> points) {
        /** Marks at equal distances along a curve, so that it shows also where another lies on it. */
        public static Curve exact(String name, List<double[]> points) {
            return new Curve(name, Style.EXACT, Thinning.spaced(points, 36));
        }

        /** The points that these axes can show. */
        public List<double[]> on(Axis x, Axis y) {
            return points.stream()
                    .filter(point -> x.shows(point[0]) && y.shows(point[1]))
                    .toList();
        }
    }

    /** How a curve is drawn. */
    enum Style {
        LINE,
        MARKED_LINE,
        MARKS,
        /** Open black circles. */
        EXACT,
        /** Broken and grey, with a pattern for each name: a reference slope or a limit. */
        GUIDE
    }
}
