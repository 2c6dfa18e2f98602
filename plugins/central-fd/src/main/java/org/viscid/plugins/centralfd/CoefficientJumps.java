package org.viscid.plugins.centralfd;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;

/** Looks for a flux or diffusion that is discontinuous in x, where the chain rule does not hold. */
final class CoefficientJumps {
    private static final int PIECES = 64;
    private static final int BISECTIONS = 40;

    /** A change below this fraction of the values is taken for rounding. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Problem problem;
    private final LineGrid grid;

    CoefficientJumps(Problem problem, LineGrid grid) {
        this.problem = problem;
        this.grid = grid;
    }

    /** A description of the first jump found. */
    Optional<String> find() {
        for (Field field : problem.fields()) {
            Optional<String> jump = find(field.flux(0), "the flux of " + field.name())
                    .or(() -> find(field.diffusion(), "the diffusion of " + field.name()));
            if (jump.isPresent()) {
                return jump;
            }
        }
        return Optional.empty();
    }

    private Optional<String> find(Formula coefficient, String name) {
        if (!coefficient.dependsOn(problem.symbols().x())) {
            return Optional.empty();
        }
        double left = grid.node(0);
        double width = (grid.node(grid.cellCount()) - left) / PIECES;
        for (double t : new double[] {problem.start(), (problem.start() + problem.end()) / 2, problem.end()}) {
            for (int piece = 0; piece < PIECES; piece++) {
                // The pieces stop just short of the ends, where a jump does no harm.
                double from = left + Math.max(piece, 1e-9) * width;
                double to = left + Math.min(piece + 1, PIECES - 1e-9) * width;
                double[] state = typicalState(from);
                OptionalDouble place = locate(x -> coefficient.at(t, x, 0, state), from, to);
                if (place.isPresent()) {
                    return Optional.of(String.format(Locale.ROOT, "%s jumps at x = %.6g", name, place.getAsDouble()));
                }
            }
        }
        return Optional.empty();
    }

    /** The initial state, moved off zero, at which a flux often vanishes. */
    private double[] typicalState(double x) {
        return problem.fields().stream()
                .mapToDouble(field -> field.initial().at(problem.start(), x, 0) + 0.01)
                .toArray();
    }

    /** Follows the half that strays further from a straight line. Only at a jump does its change persist. */
    private static OptionalDouble locate(DoubleUnaryOperator f, double from, double to) {
        double a = from;
        double b = to;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (a + b) / 2;
            if (bend(f, a, middle) >= bend(f, middle, b)) {
                b = middle;
            } else {
                a = middle;
            }
        }
        double size = Math.abs(f.applyAsDouble(from)) + Math.abs(f.applyAsDouble(to)) + Math.abs(f.applyAsDouble(a));
        return Math.abs(f.applyAsDouble(b) - f.applyAsDouble(a)) > NEGLIGIBLE * size
                ? OptionalDouble.of(a)
                : OptionalDouble.empty();
    }

    private static double bend(DoubleUnaryOperator f, double a, double b) {
        return Math.abs(f.applyAsDouble(a) - 2 * f.applyAsDouble((a + b) / 2) + f.applyAsDouble(b));
    }
}
