package org.viscid.api.solution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viscid.api.InputException;
import org.viscid.api.mesh.Grid;
import org.viscid.api.space.Profile;

/** The solution at one output time. The host implements it. */
public interface Frame {
    double time();

    /** The grid at this time; it differs from frame to frame only if a strategy adapts it. */
    Grid grid();

    /** The order that the discretization claims at this time; 1 if it claims none. */
    int order();

    /** The points {x, y} that the case asks for; y is 0 on a line. */
    List<double[]> points();

    /** A field ({@code u}) or a derived field ({@code u_x}); throws {@link InputException} if there is none. */
    Profile profile(String name);

    /** The figures that the plugins recorded at this time. */
    Map<String, Double> diagnostics();

    /** The errors of a field or derived field, if its exact values are known. Computed at the first call. */
    Optional<Errors> errors(String name);

    /** The case's {@code output.quantities} at this time. One that does not exist, such as a missing zero, is NaN. */
    default Map<String, Double> quantities() {
        return Map.of();
    }

    /** The exact values of a field or derived field, if they are known. */
    default Optional<Profile> exact(String name) {
        return Optional.empty();
    }
}
