package org.viscid.numerics.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StepGridTest {
    private static List<Double> steps(StepGrid grid, double... targets) {
        List<Double> steps = new ArrayList<>();
        for (double target : targets) {
            while (grid.time() < target) {
                steps.add(grid.advance(target));
            }
            assertThat(grid.time()).isEqualTo(target);
        }
        return steps;
    }

    @Test
    void roundingAddsNoSliverOfAStep() {
        assertThat(steps(new StepGrid(0, 0.1), 0.3, 0.7, 1)).hasSize(10).containsOnly(0.1);
    }

    @Test
    void anOutputBetweenStepsSplitsOneAndLeavesTheRestInPlace() {
        assertThat(steps(new StepGrid(1, 0.5), 1.625, 1.75, 2.75)).containsExactly(0.5, 0.125, 0.125, 0.25, 0.5, 0.25);
    }
}
