package org.viscid.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.viscid.api.Case;
import org.viscid.api.Component;
import org.viscid.api.Options;
import org.viscid.api.problem.Problem;
import org.viscid.engine.internal.plugin.BoundOptions;
import org.viscid.engine.internal.plugin.Registry;
import org.viscid.input.internal.Scope;
import org.viscid.input.internal.Setting;
import org.viscid.input.internal.problem.ProblemReader;
import org.viscid.testkit.internal.KitMesh;

/** The arguments that the host would pass, for a test that calls one component without composing a method. */
public final class Harness {
    private Harness() {}

    /**
     * Options as a case would give them, validated against the component's declarations. The key {@code parameters} may
     * hold those of the case. An option that selects a mesh of a line takes {@code { use = "uniform", cells = N }}.
     */
    public static Options options(Component component, Map<String, ?> values) {
        Case given = Case.empty().with("options", values);
        if (component.info().options().stream()
                .noneMatch(option -> option.name().equals("parameters"))) {
            given = given.without("options.parameters")
                    .with("parameters", given.find("options.parameters").orElse(Map.of()));
        }
        Setting root = Setting.root(given);
        Registry meshes = Registry.of(new KitMesh(), "testkit");
        return BoundOptions.read(root.section("options"), component.info(), List.of(), scope(root), meshes);
    }

    /** The problem of a case as a mesh sees it: without its boundary conditions. */
    public static Problem equations(Case given) {
        Setting root = Setting.root(given);
        return new ProblemReader(root, scope(root), OptionalInt.empty()).equations();
    }

    private static Scope scope(Setting root) {
        return Scope.of(root, Path.of(""));
    }
}
