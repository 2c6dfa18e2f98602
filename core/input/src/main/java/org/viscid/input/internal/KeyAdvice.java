package org.viscid.input.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.viscid.input.Spelling;

/** The key that a user meant by a word from the field, or from another table. */
public final class KeyAdvice {
    private static final Map<String, String> KEYS = keys(
            "problem.domain: domain interval xmin xmax length l",
            "problem.start: start t0 tstart t_start",
            "problem.end: end t tend t_end tmax t_max tf t_final final_time end_time",
            "problem.periodic: periodic",
            "field.NAME.equation: equation pde",
            "field.NAME.diffusion: diffusion viscosity diffusivity conductivity",
            "field.NAME.flux or field.NAME.velocity: advection convection speed",
            "field.NAME.source: source reaction forcing",
            "field.NAME.initial: initial u0 ic init initial_condition",
            "field.NAME.exact: exact solution analytic exact_solution",
            "field.NAME.boundary: boundary boundaries bc bcs boundary_conditions",
            "field.NAME.boundary.left: left",
            "field.NAME.boundary.right: right",
            "mesh.cells: cells n nx elements intervals",
            "time.dt: dt tau step timestep time_step",
            "output.times: times",
            "output.points: points",
            "[parameters]: params constants",
            "[mesh]: grid",
            "[space]: scheme discretization",
            "[time]: integrator");

    private static final List<String> NAMING = List.of("type", "name", "method", "scheme", "id", "kind");

    private KeyAdvice() {}

    private static Map<String, String> keys(String... rows) {
        Map<String, String> keys = new HashMap<>();
        for (String row : rows) {
            int colon = row.indexOf(':');
            for (String word : row.substring(colon + 2).split(" ", -1)) {
                keys.put(word, row.substring(0, colon));
            }
        }
        return Map.copyOf(keys);
    }

    /** The full key that a word stands for, if it is a usual one. */
    public static Optional<String> keyOf(String word) {
        return Optional.ofNullable(KEYS.get(word.toLowerCase(Locale.ROOT)));
    }

    /** The end of a message about an unknown key, given the valid keys of its table. */
    static String of(String name, Setting entry, Collection<String> valid) {
        String all = ". Valid here: " + String.join(", ", valid);
        if (valid.contains("use") && NAMING.contains(name)) {
            return "; the key for that is 'use'" + all;
        }
        boolean ofProblem = entry.key().matches("[^.]*|problem\\.[^.]*|field\\.[^.]*\\.[^.]*");
        if (ofProblem || entry.key().matches("(mesh|space|time|solver|output)\\.[^.]*")) {
            // A component that lacks an option must not be pointed to that very option.
            String table = entry.key().replaceFirst("[^.]*$", "");
            Optional<String> key = keyOf(name)
                    .filter(meant ->
                            ofProblem || !meant.startsWith(table) || valid.contains(meant.substring(table.length())));
            if (key.isPresent()) {
                return "; the key for that is "
                        + (table.startsWith("field.") ? key.get().replace("field.NAME.", table) : key.get()) + all;
            }
        }
        String spelling = Spelling.advice(name, valid);
        return ofProblem && entry.value() instanceof Number && !spelling.contains("did you mean")
                ? "; a parameter goes under [parameters], and acts only where a formula uses it" + all
                : spelling;
    }
}
