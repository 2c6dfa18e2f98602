package org.viscid.plugins.hpadaptive.line;

import java.util.LinkedHashMap;
import java.util.Map;
import org.viscid.api.Case;
import org.viscid.api.Memory;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Problem;
import org.viscid.plugins.hpadaptive.control.Journal;
import org.viscid.plugins.hpadaptive.control.Methods;

/** The method for one mesh of a run on a line. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record LineMethod(boolean broken, int degree, Integrator integrator, double viscosity, double[] stepTolerances) {
    /** A drift needs the upwinding of discontinuous elements. */
    static boolean hasDrift(Problem problem) {
        return Methods.isInviscid(problem) && problem.features().contains(Feature.FIRST_DERIVATIVES);
    }

    /** So does a field without diffusion, which may jump at an interface, unless viscosity smooths it. */
    static boolean needsBrokenElements(Problem problem, DataFeatures survey, Viscosity viscosity) {
        return hasDrift(problem)
                || (viscosity.width() == 0
                        && survey.hasInterfaces()
                        && problem.fields().stream().anyMatch(field -> !field.diffuses()));
    }

    /** As the host reads it. Where waves call for RODAS they call for upwinding too. */
    Case table(Problem problem) {
        Map<String, Object> space = new LinkedHashMap<>();
        space.put(
                "use",
                !broken
                        ? "spectral-element"
                        : problem.features().contains(Feature.FIRST_DERIVATIVES) ? "ldg" : "modal-dg");
        space.put("degree", degree);
        if (!broken && integrator == Integrator.RODAS) {
            space.put("upwind", 1);
        }
        if (viscosity > 0) {
            space.put("viscosity", viscosity);
        }
        Case table = Methods.inTime(integrator.table(), stepTolerances).with("space", space);
        // An update for the wrong step would leave more error than the step itself, and no estimate would show it.
        return integrator == Integrator.BDF
                ? table.with("solver", Map.of("use", "newton", "correct_shift", true))
                : table;
    }

    /** Stores it, or reads another for the same problem in its place. */
    LineMethod keep(Memory memory) {
        return new LineMethod(
                broken,
                memory.keep(degree),
                memory.keep(integrator == Integrator.BDF) ? Integrator.BDF : Integrator.RODAS,
                memory.keep(viscosity),
                Journal.keep(memory, stepTolerances));
    }
}
