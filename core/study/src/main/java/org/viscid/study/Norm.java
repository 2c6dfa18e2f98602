package org.viscid.study;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.viscid.api.solution.Errors;

/** The norms that a study reports. */
public enum Norm {
    LINF("maximum", Errors::linf),
    L2("L2", Errors::l2),
    L2_REL("relative L2", Errors::relativeL2),
    H1("H1", Errors::h1),
    NODAL("nodal", Errors::nodal),
    L2_DISCRETE("discrete L2", Errors::discreteL2),
    L2_DISCRETE_REL("relative discrete L2", Errors::relativeDiscreteL2),
    RMS("RMS", Errors::rms);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // a reference to a getter
    private final ToDoubleFunction<Errors> getter;

    Norm(String title, ToDoubleFunction<Errors> getter) {
        this.title = title;
        this.getter = getter;
    }

    public String title() {
        return title;
    }

    /** Its name in files and flags. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double of(Errors errors) {
        return getter.applyAsDouble(errors);
    }
}
