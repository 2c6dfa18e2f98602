package org.viscid.engine.internal.run;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.viscid.api.Component;
import org.viscid.api.Option;
import org.viscid.api.Options;
import org.viscid.api.problem.Feature;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.internal.plugin.BoundOptions;
import org.viscid.engine.internal.plugin.Registry;
import org.viscid.input.Spelling;
import org.viscid.input.internal.Refusal;
import org.viscid.input.internal.Scope;
import org.viscid.input.internal.Setting;

/** A component that a case selects, with its options. */
record Choice<T extends Component>(Installed installed, Class<T> type, BoundOptions options) {
    /** How one extension point is asked whether it can work. */
    interface Precondition<T> {
        Optional<String> of(T component, Options options);
    }

    /** Reads the table of one kind, from which the host itself may take some further options. */
    static <T extends Component> Choice<T> read(
            Kind kind, Class<T> type, Setting root, Registry registry, Scope scope, List<Option<?>> further) {
        Setting table = root.section(kind.table());
        if (!table.isTable()) {
            throw table.expected("a table [" + kind.table() + "]");
        }
        List<Installed> defaults = table.find("use").isPresent() ? List.of() : registry.defaults(kind);
        Installed installed;
        if (defaults.size() == 1) {
            installed = defaults.get(0);
        } else {
            Setting use = table.find("use")
                    .orElseThrow(() -> table.section("use")
                            .invalid("missing; under [" + kind.table() + "], name the " + kind.noun()
                                    + Spelling.advice("", registry.ids(kind))));
            installed = registry.require(kind, use.text(), use.key());
        }
        return new Choice<>(installed, type, BoundOptions.read(table, installed.info(), further, scope, registry));
    }

    T component() {
        return type.cast(installed.component());
    }

    /** The component, and those that its options select. */
    Stream<Installed> components() {
        return Stream.concat(Stream.of(installed), options.parts().stream());
    }

    String id() {
        return installed.info().id();
    }

    /** The claimed order, or 1. */
    int order() {
        return installed.info().order(options).orElse(1);
    }

    /** Like {@link #requireApplicable}, after asking whether the component declares these features. */
    void requireApplicable(Registry registry, Collection<Feature> features, Precondition<T> objection) {
        requireApplicable(
                registry,
                (candidate, chosen) -> features.stream()
                        .filter(feature -> !candidate.info().features().contains(feature))
                        .findFirst()
                        .map(feature -> "it does not take " + feature.description())
                        .or(() -> objection.of(candidate, chosen)));
    }

    /** Throws if the component objects, naming the others of its kind that would not, with their default options. */
    void requireApplicable(Registry registry, Precondition<T> objection) {
        Optional<String> reason = objection.of(component(), options);
        if (reason.isEmpty()) {
            return;
        }
        Kind kind = installed.kind();
        List<String> fitting = registry.of(kind).stream()
                .filter(other -> consents(type.cast(other.component()), objection))
                .map(other -> other.info().id() + (other.equals(installed) ? " with its default options" : ""))
                .toList();
        throw new Refusal(
                kind.table() + ".use",
                id() + " cannot be used here: " + reason.get()
                        + (fitting.isEmpty()
                                ? "; no installed " + kind.noun() + " fits"
                                : "; these fit: " + String.join(", ", fitting)));
    }

    private boolean consents(T other, Precondition<T> objection) {
        try {
            return objection
                    .of(other, BoundOptions.defaults(installed.kind().table()))
                    .isEmpty();
        } catch (RuntimeException | LinkageError needsAnOptionOrIsBroken) {
            return false;
        }
    }
}
