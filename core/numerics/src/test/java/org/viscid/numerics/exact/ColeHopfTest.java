package org.viscid.numerics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viscid.api.formula.PointFunction;
import org.viscid.api.mesh.End;

/** Against the unfolded heat-kernel integral in 40-digit arithmetic. */
class ColeHopfTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/cole-hopf-exact.csv", numLinesToSkip = 1)
    void agreesWithHighPrecisionValues(ArgumentsAccessor row) {
        double eps = Double.parseDouble(row.getString(2).substring("eps=".length()));
        double computed = switch (row.getString(1) + " " + row.getString(3)) {
            case "burgers-sine exact" -> ColeHopf.SINE.at(eps, row.getDouble(7), row.getDouble(5));
            case "burgers-parabola exact" -> ColeHopf.PARABOLA.at(eps, row.getDouble(7), row.getDouble(5));
            case "burgers-basdevant exact" -> -steepness(eps, row.getDouble(7));
            case "burgers-basdevant max" -> steepness(eps, steepestTime(eps));
            default -> steepestTime(eps);
        };
        assertThat(computed).isCloseTo(row.getDouble(9), withinPercentage(100 * row.getDouble(11)));
    }

    /** Basdevant's problem is the sine problem moved left, so its slope at 0 is that at our right wall. */
    private static double steepness(double eps, double t) {
        return ColeHopf.SINE.near(End.RIGHT, 1e-30, eps, t) / 1e-30;
    }

    private static double steepestTime(double eps) {
        double early = 0.4;
        double late = 0.6;
        while (late - early > 1e-10) {
            double t = (early + late) / 2;
            if (steepness(eps, t + 1e-5) > steepness(eps, t - 1e-5)) {
                early = t;
            } else {
                late = t;
            }
        }
        return early;
    }

    @Test
    void startsFromTheData() {
        assertThat(ColeHopf.PARABOLA.at(0.01, 0, 0.75)).isEqualTo(0.75);
        assertThat(ColeHopf.SINE.at(0.01, 1e-12, 0.25)).isCloseTo(Math.sqrt(0.5), within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-2, 1e-4, 1e-7})
    void theInterpolantIsAsGoodAsTheIntegral(double eps) {
        for (ColeHopf data : ColeHopf.values()) {
            PointFunction interpolant = data.interpolated(eps);
            for (double t : new double[] {0, 1e-6, 0.25, 1 / Math.PI, 0.5, 3}) {
                for (double d = 0.5; d > 1e-12; d *= 0.77) {
                    for (double x : new double[] {d, 1 - d}) {
                        assertThat(interpolant.at(t, x, 0, new double[0]))
                                .as("at t = %g, x = %s", t, x)
                                .isCloseTo(data.at(eps, t, x), within(5e-14));
                    }
                }
            }
        }
    }
}
