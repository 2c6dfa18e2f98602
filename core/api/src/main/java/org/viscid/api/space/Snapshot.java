package org.viscid.api.space;

import java.util.Optional;
import org.viscid.api.SolveFailure;

/** The discrete solution at one time. */
@FunctionalInterface
public interface Snapshot {
    Profile field(int index);

    default Optional<Profile> derived(int field, Derived quantity) {
        return Optional.empty();
    }

    /** Reports on the solution at an output time. Throws {@link SolveFailure} if it must not be used. */
    default void diagnose(Diagnostics diagnostics) {}
}
