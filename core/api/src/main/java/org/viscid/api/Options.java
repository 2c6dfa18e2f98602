package org.viscid.api;

import java.util.Optional;

/** The values a case gives to a component's options, checked against their declarations. The host implements it. */
public interface Options {
    /** The given value or else the default, if there is either. */
    <T> Optional<T> find(Option<T> option);

    /** The value of an option that is required or has a default. */
    default <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> invalid(option, "'" + option.name() + "' is missing"));
    }

    /** An error to throw about one option, which the host reports with its file and line. */
    InputException invalid(Option<?> option, String reason);
}
