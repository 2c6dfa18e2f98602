package org.viscid.input.internal.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.viscid.api.problem.Field;

/** How to write a boundary condition. It offers only what the field can take. */
record ConditionAdvice(int dimension) {
    static final List<String> KINDS = List.of("value", "slope", "normal", "flux");

    List<String> kinds(Field field) {
        return !field.diffuses()
                ? List.of("value", "flux")
                : KINDS.stream()
                        .filter(kind -> dimension == 1 || !kind.equals("slope"))
                        .toList();
    }

    String forms(Field field) {
        return kinds(field).stream().map(kind -> "{ " + kind + " = g }").collect(Collectors.joining(", "))
                + " or \"outflow\"";
    }

    /** For the usual name of a condition. */
    Optional<String> of(String word, Field field) {
        String u = field.name();
        boolean relation = word.contains("=") && word.matches(".*" + Pattern.quote(u) + "_[xyn].*");
        return Optional.ofNullable(
                switch (relation ? "robin" : word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
                    case "periodic" ->
                        "for periodic ends set periodic = true under [problem], and give them no conditions";
                    case "dirichlet", "fixed" -> "a Dirichlet condition is { value = g }";
                    case "neumann", "derivative", "gradient" ->
                        !field.diffuses()
                                ? null
                                : "a Neumann condition is { normal = g } for the outward derivative"
                                        + (dimension == 1
                                                ? ", or { slope = g } for " + u
                                                        + "_x. At the left end they differ in sign"
                                                : "");
                    case "robin", "mixed" -> !field.diffuses() ? null : robin(u);
                    case "insulated", "noflux", "zeroflux", "adiabatic" ->
                        "a boundary that nothing crosses is { flux = 0 }";
                    default -> null;
                });
    }

    /** It is written out in full, since a guess at the sign would give another problem. */
    private String robin(String u) {
        return "solve the condition for the derivative. "
                + (dimension == 1
                                ? "For U_x + a*U = b write { slope = \"b - a*U\" }, at either end"
                                : "For dU/dn + a*U = b, with n the outward normal, write { normal = \"b - a*U\" }. "
                                        + "On the left dU/dn is -U_x, and on the bottom -U_y")
                        .replace("U", u);
    }
}
