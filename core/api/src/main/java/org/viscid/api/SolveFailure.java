package org.viscid.api;

import java.util.Objects;

/** A computation that cannot go on. The host adds the time reached and keeps the outputs made so far. */
public final class SolveFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String advice;

    /** Takes why it failed and what the user may try, each a clause without a full stop. */
    public SolveFailure(String reason, String advice) {
        super(reason);
        this.advice = advice;
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }

    public String advice() {
        return advice;
    }
}
