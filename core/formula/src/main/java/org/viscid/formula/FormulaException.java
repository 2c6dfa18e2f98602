package org.viscid.formula;

import java.util.Collection;
import java.util.List;

/** Text that is not a formula. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int position;
    private final String unknownName;
    private final String[] knownNames;
    private final boolean aboutFunction;

    FormulaException(String reason, int position) {
        this(reason, position, "", List.of(), false);
    }

    FormulaException(
            String reason, int position, String unknownName, Collection<String> knownNames, boolean aboutFunction) {
        super(reason);
        this.position = position;
        this.unknownName = unknownName;
        this.aboutFunction = aboutFunction;
        this.knownNames = knownNames.toArray(new String[0]);
    }

    /** The index of the offending character. */
    public int position() {
        return position;
    }

    /** The name that was not known; empty for other faults. */
    public String unknownName() {
        return unknownName;
    }

    /** Whether the unknown name was called like a function. */
    public boolean isAboutFunction() {
        return aboutFunction;
    }

    /** The names that could have stood in place of the unknown one. */
    public List<String> knownNames() {
        return List.of(knownNames);
    }
}
