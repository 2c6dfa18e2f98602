package org.viscid.api;

import java.util.Objects;

/** Bad input, found before solving. The message names the cause and, where there is one, the way out. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;

    /** Blames the setting at a key path such as {@code mesh.cells}; the path is empty if no one setting is at fault. */
    public InputException(String key, String reason) {
        super(reason);
        this.key = key;
    }

    public String key() {
        return key;
    }

    @Override
    public String getMessage() {
        return key.isEmpty() ? reason() : key + ": " + reason();
    }

    /** The message without the key. */
    public String reason() {
        return Objects.requireNonNull(super.getMessage());
    }
}
