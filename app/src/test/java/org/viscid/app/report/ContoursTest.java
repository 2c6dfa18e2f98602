package org.viscid.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ContoursTest {
    @Test
    void theLevelsOfAParaboloidAreCirclesOrArcsOfThem() {
        double[] lines = Raster.spread(-1, 1, 40);
        Raster raster = new Raster(lines, lines);
        for (int i = 0; i < 40 * 40; i++) {
            raster.set(i % 40, i / 40, Math.pow(Math.hypot(lines[i % 40], lines[i / 40]), 2));
        }
        List<List<double[]>> circle = Contours.of(raster, 0.25);
        assertThat(circle).hasSize(1);
        assertThat(circle.get(0))
                .hasSizeGreaterThan(60)
                .allSatisfy(point -> assertThat(Math.hypot(point[0], point[1])).isCloseTo(0.5, within(1e-3)));
        assertThat(circle.get(0).get(0))
                .isEqualTo(circle.get(0).get(circle.get(0).size() - 1));
        assertThat(Contours.of(raster, 1.5)).hasSize(4);
    }
}
