package org.viscid.app.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.input.Text;

/** A mark on an axis, with its label as a formula. */
public record Tick(double value, String label) {
    private static final int MOST_AT_DATA = 9;

    /** One at each of some values; none if the labels would crowd. */
    static List<Tick> at(DoubleStream values, boolean logarithmic) {
        double[] all = values.sorted().distinct().toArray();
        double[] places = DoubleStream.of(all)
                .map(value -> logarithmic ? Math.log(value) : value)
                .toArray();
        boolean apart = IntStream.range(1, all.length)
                .allMatch(i -> (places[i] - places[i - 1]) * 1.5 * MOST_AT_DATA > places[all.length - 1] - places[0]);
        DoubleFunction<String> label = labels(all);
        return apart && all.length <= MOST_AT_DATA
                ? DoubleStream.of(all)
                        .mapToObj(value -> new Tick(value, label.apply(value)))
                        .toList()
                : List.of();
    }

    /** How to write the numbers of a set: as powers of 2 if they all are, and some would have many digits. */
    public static DoubleFunction<String> labels(double... all) {
        boolean powers = DoubleStream.of(all).allMatch(value -> value == Math.scalb(1.0, Math.getExponent(value)))
                && DoubleStream.of(all).anyMatch(value -> value < 0.01);
        return value -> powers ? "2^" + Math.getExponent(value) : Text.of(value, 10);
    }

    /** At most so many multiples of a round step, within a range. */
    public static List<Tick> linear(double lower, double upper, int most) {
        double least = (upper - lower) / (most - 1);
        int power = (int) Math.floor(Math.log10(least));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(factor -> BigDecimal.valueOf(factor, -power))
                .filter(each -> each.doubleValue() >= 0.999 * least)
                .findFirst()
                .orElseThrow();
        double slack = 1e-6 * least;
        BigDecimal first = BigDecimal.valueOf(lower - slack)
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        return Stream.iterate(first, value -> value.doubleValue() <= upper + slack, step::add)
                .limit(most + 1L)
                .map(value -> new Tick(value.doubleValue(), Text.of(value.doubleValue(), 15)))
                .toList();
    }

    /** At most so many powers of ten or, within a narrow range, other round numbers. */
    public static List<Tick> logarithmic(double lower, double upper, int most) {
        for (List<Integer> factors : List.of(List.of(1), List.of(1, 3), List.of(1, 2, 5))) {
            List<Tick> ticks = multiples(factors, lower, upper, most);
            if (ticks.size() >= Math.min(3, most - 1)) {
                return ticks;
            }
        }
        return upper > 10 * lower ? multiples(List.of(1), lower, upper, most) : linear(lower, upper, Math.min(most, 6));
    }

    private static List<Tick> multiples(List<Integer> factors, double lower, double upper, int most) {
        int first = (int) Math.floor(Math.log10(lower));
        int last = (int) Math.ceil(Math.log10(upper));
        int stride = 1 + (int) (Math.log10(upper) - Math.log10(lower)) / most;
        return IntStream.rangeClosed(first, last)
                .filter(power -> power % stride == 0)
                .boxed()
                .flatMap(power -> factors.stream().map(factor -> factor + "e" + power))
                .map(text -> new Tick(
                        Double.parseDouble(text), first >= -2 && last <= 4 ? Text.of(Double.parseDouble(text)) : text))
                .filter(tick -> tick.value >= lower && tick.value <= upper)
                .toList();
    }
}
