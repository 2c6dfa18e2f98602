package org.viscid.app.result;

import java.util.Locale;
import java.util.regex.Pattern;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.solution.Frame;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/** {@code solution.pvd}, which lists one {@code .vtu} file for each output time of a plane problem. */
public final class VtkSeries {
    private static final String INDEX = "solution.pvd";
    private static final Pattern LISTED = Pattern.compile("file=\"(solution-\\d+\\.vtu)\"");

    private VtkSeries() {}

    /** Removes the series of an earlier run, so that none of its files passes for one of this run. */
    public static void remove(ResultFolder folder) {
        String index = folder.read(INDEX).orElse("");
        if (index.contains(VtuFile.MARK)) {
            LISTED.matcher(index).results().forEach(match -> folder.remove(match.group(1)));
            folder.remove(INDEX);
        }
    }

    public static void write(Simulation simulation, Result result, ResultFolder folder) {
        if (!(result.grid() instanceof TriangleGrid)) {
            return;
        }
        StringBuilder entries = new StringBuilder();
        for (int i = 0; i < result.frames().size(); i++) {
            Frame frame = result.frames().get(i);
            String name = String.format(Locale.ROOT, "solution-%04d.vtu", i);
            folder.write(
                    name,
                    writer -> new VtuFile((TriangleGrid) frame.grid(), frame.order(), writer)
                            .write(frame, simulation.outputFields()));
            entries.append("<DataSet timestep=\"" + frame.time() + "\" file=\"" + name + "\"/>\n");
        }
        folder.write(
                INDEX, writer -> writer.write(VtuFile.head("Collection") + entries + "</Collection>\n</VTKFile>\n"));
    }
}
