package org.viscid.plugins.hpadaptive.line;

import org.viscid.api.Memory;

/**
 * The artificial diffusion of one run, for the fields that have none. It acts only while the solution is steep, since
 * it would blur a kink by its square root.
 */
final class Viscosity {
    /** It sets in at a slope of this part of a field over the width of a front. */
    private static final double STEEP = 0.01;

    /** Diffusion alone leaves a contact the slope 0.28 height/sqrt(value t). A fan falls below this factor. */
    private static final double FAN = 0.02;

    private final double value;
    private final double width;
    private boolean acts;

    /** It stops at this part of that slope. The part shrinks each time, or a weak shock would switch it for ever. */
    private double gentle = 1;

    /** Takes the speed of the waves, the width of a front, which may be 0, and whether the data jump at the start. */
    Viscosity(double speed, double width, boolean jumps) {
        value = speed * width;
        this.width = width;
        if (jumps) {
            start();
        }
    }

    static Viscosity none() {
        return new Viscosity(0, 0, false);
    }

    double value() {
        return acts ? value : 0;
    }

    double width() {
        return width;
    }

    /** False if that changes nothing. */
    boolean start() {
        if (acts || value == 0) {
            return false;
        }
        acts = true;
        gentle /= 10;
        return true;
    }

    /** Starts or stops, and tells whether it has. Takes the time since the data last jumped. */
    boolean follow(CellValues solution, LocalTolerance local, double elapsed) {
        double steepest = 0;
        for (int k = 0; k < solution.fields() && value > 0; k++) {
            steepest = Math.max(steepest, solution.largestSlope(k) * width / local.unit(k));
        }
        if (acts && steepest < gentle * STEEP && steepest * Math.sqrt(value * elapsed) < FAN * width) {
            acts = false;
            return true;
        }
        return steepest > STEEP && start();
    }

    void checkpoint(Memory memory) {
        acts = memory.keep(acts);
        gentle = memory.keep(gentle);
    }
}
