package org.viscid.api.solver;

/** How the solution of a stage ended. After a failure the iterate is meaningless. */
public enum Outcome {
    /** Converged, or did the fixed number of iterations that was asked for. */
    SOLVED("succeeded"),
    NOT_CONVERGED("did not converge"),
    SINGULAR("met a singular or non-finite matrix"),
    NOT_FINITE("met a value that is NaN or infinite");

    private final String description;

    Outcome(String description) {
        this.description = description;
    }

    /** Words that complete "the nonlinear solver ...". */
    public String description() {
        return description;
    }
}
