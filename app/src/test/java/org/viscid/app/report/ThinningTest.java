package org.viscid.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void aThinLayerKeepsItsShapeAndASpikeItsHeight() {
        List<double[]> points = IntStream.rangeClosed(0, 1_000_000)
                .mapToObj(i -> new double[] {i * 1e-6, Math.tanh((i - 700_000) / 20.0) + (i == 123_456 ? 0.01 : 0)})
                .toList();
        List<double[]> thinned = Thinning.thin(points, 800);
        assertThat(thinned)
                .hasSizeLessThanOrEqualTo(804)
                .contains(points.get(0), points.get(123_456), points.get(1_000_000));
        int next = 1;
        for (double[] point : points) {
            next += point[0] > thinned.get(next)[0] ? 1 : 0;
            double[] a = thinned.get(next - 1);
            double[] b = thinned.get(next);
            double drawn = a[1] + (b[1] - a[1]) * (point[0] - a[0]) / (b[0] - a[0]);
            if (Math.abs(drawn - point[1]) > 0.02) {
                throw new AssertionError("the drawn curve is off by 1 % of the height at x = " + point[0]);
            }
        }
    }
}
