package org.viscid.engine;

import org.viscid.api.Component;
import org.viscid.api.accuracy.Strategy;
import org.viscid.api.mesh.Mesh;
import org.viscid.api.problem.NamedProblem;
import org.viscid.api.publication.Publication;
import org.viscid.api.solver.NonlinearSolver;
import org.viscid.api.space.SpatialDiscretization;
import org.viscid.api.time.TimeIntegrator;
import org.viscid.api.transform.ProblemTransform;

/** The extension points. More may be added. */
public enum Kind {
    PROBLEM("problem", "problem", NamedProblem.class),
    TRANSFORM("transform", "transform", ProblemTransform.class),
    MESH("mesh", "mesh", Mesh.class),
    SPACE("space", "discretization", SpatialDiscretization.class),
    TIME("time", "integrator", TimeIntegrator.class),
    SOLVER("solver", "solver", NonlinearSolver.class),
    STRATEGY("accuracy", "strategy", Strategy.class),
    PAPER("paper", "paper", Publication.class);

    private final String table;
    private final String noun;
    private final Class<? extends Component> type;

    Kind(String table, String noun, Class<? extends Component> type) {
        this.table = table;
        this.noun = noun;
        this.type = type;
    }

    /** Its name in listings which, except for a paper, is the table of a case that selects it. */
    public String table() {
        return table;
    }

    /** What such a component is called in a sentence. */
    public String noun() {
        return noun;
    }

    public Class<? extends Component> type() {
        return type;
    }
}
