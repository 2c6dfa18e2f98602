package org.viscid.api.mesh;

import org.viscid.api.problem.Field;

/** An end of an interval. */
public enum End {
    LEFT("left", -1),
    RIGHT("right", 1);

    private final String boundary;
    private final int normal;

    End(String boundary, int normal) {
        this.boundary = boundary;
        this.normal = normal;
    }

    /** Its name, for {@link Field#condition}. */
    public String boundary() {
        return boundary;
    }

    /** The outward normal, -1 or 1. */
    public int normal() {
        return normal;
    }
}
