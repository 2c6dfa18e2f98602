package org.viscid.engine;

import java.util.List;
import org.viscid.api.Case;

/** A published number beside the one that Viscid computes for it. */
public interface Reproduced {
    /** How the printed number compares with the computed one. */
    enum Verdict {
        MATCH,
        CLOSE,
        /** No match, and the row's note shows the printed number to be wrong. */
        ERRATUM,
        DIFFERS,
        /** The paper prints no number. */
        REFERENCE,
        /** The publication says why its table is not recomputed. */
        OMITTED,
        FAILED
    }

    PublishedRow row();

    /** NaN if omitted or failed. */
    double computed();

    Verdict verdict();

    /** Why it was omitted or failed; otherwise empty. */
    String reason();

    /** Whether it counts against the implementation: it failed, or disagrees with an independent value. */
    default boolean isWrong() {
        return verdict() == Verdict.FAILED
                || (verdict() != Verdict.OMITTED
                        && !row().cell("independent").isEmpty()
                        && !row().agreesWith(computed()));
    }

    /** The cases that were solved for it. */
    default List<Case> cases() {
        return List.of();
    }
}
