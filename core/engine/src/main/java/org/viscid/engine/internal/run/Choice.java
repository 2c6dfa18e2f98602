package org.viscid.engine.internal.run;

import java.util.List;
import java.util.Optional;
import org.viscid.api.Component;
import org.viscid.api.InputException;
import org.viscid.api.Options;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.internal.input.BoundOptions;
import org.viscid.engine.internal.plugin.Registry;

/** A component that a case selects, with its options. */
record Choice<T extends Component>(Installed installed, Class<T> type, BoundOptions options) {
    /** How one extension point is asked whether it can work. */
    interface Objection<T> {
        Optional<String> of(T component, Options options);
    }

    T component() {
        return type.cast(installed.component());
    }

    String id() {
        return installed.info().id();
    }

    /** The claimed order, or 1. */
    int order() {
        return installed.info().order(options).orElse(1);
    }

    /** Throws if the component objects, naming the others of its kind that would not, with their default options. */
    void requireConsent(Registry registry, Objection<T> objection) {
        Optional<String> reason = objection.of(component(), options);
        if (reason.isEmpty()) {
            return;
        }
        Kind kind = installed.kind();
        List<String> fitting = registry.of(kind).stream()
                .filter(other -> consents(type.cast(other.component()), objection))
                .map(other -> other.info().id() + (other.equals(installed) ? " with its default options" : ""))
                .toList();
        throw new InputException(
                kind.table() + ".use",
                id() + " cannot be used here: " + reason.get()
                        + (fitting.isEmpty()
                                ? "; no installed " + kind.noun() + " fits"
                                : "; these fit: " + String.join(", ", fitting)));
    }

    private boolean consents(T other, Objection<T> objection) {
        try {
            return objection
                    .of(other, BoundOptions.defaults(installed.kind().table()))
                    .isEmpty();
        } catch (InputException needsAnOption) {
            return false;
        }
    }
}
