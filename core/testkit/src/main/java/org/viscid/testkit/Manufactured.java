package org.viscid.testkit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.viscid.api.Case;

/**
 * Smooth problems on [0.25, 1.25] until t = 0.5 that use every slot, with coefficients that vary in x, t and the
 * fields. Each has a manufactured source, so its errors are known. A test adds the method.
 */
public final class Manufactured {
    /** The conditions at the two ends. */
    public enum Ends {
        VALUE,
        SLOPE,
        NORMAL,
        FLUX,
        /** Derivatives that depend nonlinearly on the field. */
        ROBIN,
        /** A value at the left, and an outflow at the right. */
        OUTFLOW,
        PERIODIC
    }

    // The waves have period 1, and "outflow" holds where they are flat, so that case has a shape of its own.
    private static final String U = "1 + 0.4*sin(2*pi*x - t)";
    private static final String V = "0.5*cos(2*pi*x + 2*t) - 0.2";
    private static final String FLAT_U = "1 + 0.4*cos(4*(x - 1.25))*cos(2*t)";
    private static final String FLAT_V = "0.5*cos(3*(x - 1.25))*exp(-t) - 0.2";

    private Manufactured() {}

    /** One field, u. */
    public static Case scalar(Ends ends) {
        return field(interval(ends), "u", ends == Ends.OUTFLOW ? FLAT_U : U, ends)
                .with("field.u.flux", "(1 + 0.2*sin(2*pi*x))*u^2/2")
                .with("field.u.velocity", "0.3*cos(2*pi*x + t) + 0.1*u")
                .with("field.u.diffusion", "0.3 + 0.1*cos(2*pi*x - t) + 0.05*u^2")
                .with("field.u.source", "u*(1 - u) + manufactured");
    }

    /** Two fields, u and v, each of which enters every slot of the other. */
    public static Case coupled(Ends ends) {
        Case withU = field(interval(ends), "u", ends == Ends.OUTFLOW ? FLAT_U : U, ends);
        return field(withU, "v", ends == Ends.OUTFLOW ? FLAT_V : V, ends)
                .with("field.u.flux", "u^2/2 + (0.3 + 0.1*sin(2*pi*x))*u*v")
                .with("field.u.velocity", "0.2*v")
                .with("field.u.diffusion", "0.3 + 0.1*cos(2*pi*x - t) + 0.1*v^2")
                .with("field.u.source", "v - u*v + manufactured")
                .with("field.v.flux", "v^2/2 + 0.2*u*v")
                .with("field.v.velocity", "0.3*u*cos(2*pi*x + t)")
                .with("field.v.diffusion", "0.25 + 0.05*sin(2*pi*x) + 0.05*u^2")
                .with("field.v.source", "0.5*u^2 - v + manufactured");
    }

    private static Case interval(Ends ends) {
        return Case.empty()
                .with("problem.domain", List.of(0.25, 1.25))
                .with("problem.end", 0.5)
                .with("problem.periodic", ends == Ends.PERIODIC);
    }

    private static Case field(Case base, String name, String exact, Ends ends) {
        String boundary = "field." + name + ".boundary.";
        Case result = base.with("field." + name + ".exact", exact);
        return switch (ends) {
            case VALUE, PERIODIC -> result;
            case SLOPE, NORMAL, FLUX ->
                result.with(boundary + "all." + ends.name().toLowerCase(Locale.ROOT), "exact");
            case OUTFLOW -> result.with(boundary + "right", "outflow");
            case ROBIN -> {
                String slope = name.equals("u") ? "0.8*pi*cos(2*pi*x - t)" : "(-pi*sin(2*pi*x + 2*t))";
                String pull = "((" + exact + ") + (" + exact + ")^3/3 - " + name + " - " + name + "^3/3)";
                yield result.with(boundary + "left.normal", "-" + slope + " + " + pull)
                        .with(boundary + "right.slope", slope + " + 2*" + pull);
            }
        };
    }

    /** A mesh table with this many cells, whose widths vary smoothly and periodically by a factor of about 2. */
    public static Map<String, Object> unevenMesh(int cells) {
        double[] nodes = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> (double) i / cells)
                .map(s -> 0.25 + s + 0.05 * (Math.sin(2 * Math.PI * s + 1) - Math.sin(1)))
                .toArray();
        return Map.of("use", "nodes", "list", nodes);
    }
}
