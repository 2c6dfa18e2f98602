package org.viscid.app.report.latex;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.viscid.app.report.Block;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Tick;
import org.viscid.input.Text;

/**
 * An axis of pgfplots, with ticks of our own. TeX computes with five digits and a small range. So coordinates that are
 * beyond it are shifted and scaled, and only the labels of the ticks have the true values.
 */
final class TexAxis {
    private static final int MOST_TICKS = 8;

    /** The characters that fit along an axis. */
    private static final int ROOM = 45;

    private final String name;
    private final Block.Axis axis;
    private final double lower;
    private final double upper;
    private final double origin;
    private final double unit;

    /** Takes x, y or z, and the part of the range that is left free at each end. */
    TexAxis(String name, Block.Axis axis, DoubleStream values, double margin) {
        this.name = name;
        this.axis = axis;
        DoubleSummaryStatistics range = values.map(value -> axis.logarithmic() ? Math.log(value) : value)
                .summaryStatistics();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double width = range.getMax() - range.getMin();
        double free = width > 1e-13 * size && width > 1e-300
                ? margin * width
                : size > 1e-300 && !axis.logarithmic() ? size / 2 : 1;
        lower = axis.logarithmic() ? Math.exp(range.getMin() - free) : range.getMin() - free;
        upper = axis.logarithmic() ? Math.exp(range.getMax() + free) : range.getMax() + free;
        double span = upper - lower;
        origin = !axis.logarithmic() && size > 100 * span ? lower : 0;
        unit = axis.logarithmic() || (span > 1e-2 && span < 1e3) ? 1 : Math.pow(10, Math.floor(Math.log10(span)));
    }

    TexAxis(String name, Block.Extent extent) {
        this(name, Block.Axis.linear(extent.label()), DoubleStream.of(extent.lower(), extent.upper()), 0);
    }

    String point(double value) {
        return axis.logarithmic() ? Text.of(value, 7) : Double.toString(Math.rint(1e7 * (value - origin) / unit) / 1e7);
    }

    /** The part of the axis that lies below a value. */
    double part(double value) {
        return axis.logarithmic()
                ? Math.log(value / lower) / Math.log(upper / lower)
                : (value - lower) / (upper - lower);
    }

    String options() {
        return (axis.logarithmic() ? name + "mode=log, " : "") + name + "min=" + point(lower) + ", " + name + "max="
                + point(upper) + ", " + labels();
    }

    /** The label and the ticks. */
    String labels() {
        List<Tick> ticks = axis.ticks().isEmpty() ? ticks(MOST_TICKS) : axis.ticks();
        for (int most = MOST_TICKS - 1;
                most > 2
                        && name.equals("x")
                        && axis.ticks().isEmpty()
                        && ticks.stream()
                                        .mapToInt(tick -> tick.label().length() + 2)
                                        .sum()
                                > ROOM;
                most--) {
            ticks = ticks(most);
        }
        return name + "label={" + Tex.of(axis.label()) + "},\n  " + name + "tick={"
                + ticks.stream().map(tick -> point(tick.value())).collect(Collectors.joining(",")) + "},\n  " + name
                + "ticklabels={"
                + ticks.stream().map(tick -> Tex.of(Markup.math(tick.label()))).collect(Collectors.joining(","))
                + "},\n  ";
    }

    private List<Tick> ticks(int most) {
        return axis.logarithmic() ? Tick.logarithmic(lower, upper, most) : Tick.linear(lower, upper, most);
    }
}
