package org.viscid.numerics.space;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SharedWeightsTest {
    @Test
    void onlyExactlyEqualSpacingsShareTheirWeights() {
        SharedWeights<String> shared = new SharedWeights<>();
        assertThat(shared.of(new double[] {-1, 0, 1}, () -> "first")).isEqualTo("first");
        assertThat(shared.of(new double[] {-1, 0, Math.nextUp(1.0)}, () -> "second"))
                .isEqualTo("second");
        assertThat(shared.of(new double[] {-1, 0, 1}, () -> "third")).isEqualTo("first");
    }
}
