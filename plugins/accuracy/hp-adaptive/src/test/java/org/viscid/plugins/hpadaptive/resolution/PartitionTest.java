package org.viscid.plugins.hpadaptive.resolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The strategy composes other plugins, so its results are tested with the whole product. */
class PartitionTest {
    private static final Partition UNIT = Partition.of(new double[] {0, 1}, false);

    @Test
    void refinementTowardsAPointStaysGradedAndCanBeUndone() {
        Partition fine = UNIT.refine((a, b) -> a <= 0.3 && 0.3 < b && b - a > 1e-6);
        assertThat(fine.widthAt(0.3)).isEqualTo(Math.scalb(1.0, -20));
        for (int cell = 1; cell < fine.size(); cell++) {
            assertThat(fine.width(cell) / fine.width(cell - 1)).isIn(0.5, 1.0, 2.0);
        }
        for (int round = 0; round < 60; round++) {
            fine = fine.change(cell -> false, cell -> true);
        }
        assertThat(fine.nodes()).containsExactly(0, 1);
    }

    @Test
    void periodicEndsAreNeighbours() {
        Partition ring = Partition.of(new double[] {0, 1}, true).refine((a, b) -> a == 0 && b > 1.0 / 64);
        assertThat(ring.width(ring.size() - 1)).isEqualTo(1.0 / 32);
    }

    @Test
    void refinementStopsShortOfRounding() {
        Partition finest = UNIT.refine((a, b) -> b == 1);
        assertThat(finest.width(finest.size() - 1)).isBetween(1024 * Math.ulp(1.0), 4096 * Math.ulp(1.0));
    }

    @Test
    void theTailIsThatOfTheLegendreSeries() {
        // x^4 = (7 P0 + 20 P2 + 8 P4)/35
        assertThat(new Spectrum(4).of(x -> Math.pow(x - 2, 4), 1, 3).tail(2)).isCloseTo(8.0 / 35, within(1e-13));
        assertThat(new Spectrum(6).of(x -> Math.pow(x - 2, 4), 1, 3).tail(2)).isZero();
    }

    @Test
    void aNodeGivesWayToAnInterfaceBesideIt() {
        Partition quarters = UNIT.refine((a, b) -> b - a > 0.3);
        assertThat(quarters.through(new double[] {0.26, 0.6, 0.999}).nodes())
                .containsExactly(0, 0.26, 0.5, 0.6, 0.75, 0.999, 1);
    }
}
