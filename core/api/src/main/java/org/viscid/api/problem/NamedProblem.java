package org.viscid.api.problem;

import java.util.Map;
import org.viscid.api.Case;
import org.viscid.api.Component;
import org.viscid.api.formula.PointFunction;

/** A problem that a case selects with {@code [problem] use}. */
public interface NamedProblem extends Component {
    /** The {@code problem}, {@code parameters} and {@code field} tables, which the case's own keys override. */
    Case definition();

    /**
     * Exact solutions that no formula expresses, by field name. The host asks for them only if the case changed
     * nothing but parameters and the end time.
     */
    default Map<String, PointFunction> exactSolutions(Problem problem) {
        return Map.of();
    }
}
