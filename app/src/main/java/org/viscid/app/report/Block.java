package org.viscid.app.report;

import java.util.List;

/** One item of a report. All its text is plain; each writer escapes it in its own way. */
public sealed interface Block {
    String title();

    /** Rows of cells under a header. A row may stop short of the last columns. */
    record Table(String title, String note, List<String> header, List<List<String>> rows) implements Block {}

    /** Curves on shared axes. With several slides, a slider chooses among them. */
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
            String title, String note, Extent x, Extent y, String quantity, boolean toScale, List<Slide<Raster>> slides)
            implements Block {}

    /** Edges in the plane; each is x0, y0, x1, y1. */
    record Wireframe(String title, String note, Extent x, Extent y, List<double[]> edges) implements Block {}

    /** Text in a fixed-width font. */
    record Listing(String title, String text) implements Block {}

    /** What is shown at one position of a slider. */
    record Slide<T>(String label, T content) {}

    /** The label and scale of an axis. */
    record Axis(String label, boolean logarithmic) {
        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        public static Axis log(String label) {
            return new Axis(label, true);
        }

        boolean shows(double value) {
            return Double.isFinite(value) && (!logarithmic || value > 0);
        }
    }

    /** An axis with fixed ends. */
    record Extent(String label, double lower, double upper) {}

    /** Points {x, y} and how they are drawn. */
    record Curve(String name, Style style, List<double[]> points) {
        /** The points that these axes can show. */
        List<double[]> on(Axis x, Axis y) {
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
        /** Dashed and grey: an exact solution or a reference slope. */
        GUIDE
    }
}
