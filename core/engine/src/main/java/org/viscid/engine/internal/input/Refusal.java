package org.viscid.engine.internal.input;

import org.viscid.api.InputException;

/** Well-formed input whose parts cannot work together. A study reports it for one run and goes on with the rest. */
public final class Refusal extends InputException {
    private static final long serialVersionUID = 1;

    public Refusal(String key, String reason) {
        super(key, reason);
    }
}
