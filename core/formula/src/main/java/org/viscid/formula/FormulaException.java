package org.viscid.formula;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Text that is not a formula. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int position;
    private final String unknownName;
    private final String[] knownNames;

    FormulaException(String reason, int position) {
        this(reason, position, "", List.of());
    }

    FormulaException(String reason, int position, String unknownName, Collection<String> knownNames) {
        super(reason);
        this.position = position;
        this.unknownName = unknownName;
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
        return Vocabulary.functionNames().equals(Set.copyOf(knownNames()));
    }

    /** The names that could have stood in place of the unknown one. */
    public List<String> knownNames() {
        return List.of(knownNames);
    }
}
