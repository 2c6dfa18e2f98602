package org.viscid.api.transform;

import java.util.Optional;
import org.viscid.api.Component;
import org.viscid.api.Options;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Problem;

/** Replaces a problem by another on the same domain and grid; selected by {@code [transform] use}. */
public interface ProblemTransform extends Component {
    /** Why it cannot take this problem, if so. */
    default Optional<String> refusal(Problem problem, Options options) {
        return Optional.empty();
    }

    /** Makes the transformation for one run. */
    Transformation create(Problem problem, Grid grid, Options options);
}
