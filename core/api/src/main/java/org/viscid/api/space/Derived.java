package org.viscid.api.space;

/** What a discretization may compute from a field besides its values. */
public enum Derived {
    X_SLOPE("_x"),
    Y_SLOPE("_y"),
    /** A more accurate field, recovered after the solve. */
    POSTPROCESSED("_post");

    private final String suffix;

    Derived(String suffix) {
        this.suffix = suffix;
    }

    /** What follows the field's name in cases and results, as in {@code u_x}. */
    public String suffix() {
        return suffix;
    }
}
