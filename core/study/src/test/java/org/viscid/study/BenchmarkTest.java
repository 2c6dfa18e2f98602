package org.viscid.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
    @Test
    void aTimeThatStillFallsHasNotSettled() {
        double[] falling = {1};
        List<Timing> timings =
                new Benchmark(0, 3).time(List.of(() -> 2, () -> 1 / falling[0]), done -> falling[0] *= 2);
        assertThat(timings).containsExactly(new Timing(2, 0, true), new Timing(0.25, 1, false));
    }
}
