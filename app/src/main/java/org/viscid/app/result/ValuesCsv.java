package org.viscid.app.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/** {@code values.csv}: one row for each output time, field and point, with digits enough to read back exactly. */
public final class ValuesCsv {
    public static final String NAME = "values.csv";

    private ValuesCsv() {}

    public static void write(Simulation simulation, Result result, Writer writer) throws IOException {
        boolean plane = result.grid().dimension() == 2;
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(writer)) {
            csv.writeRecord("t", "x", "y", "field", "value");
            for (Frame frame : result.frames()) {
                String t = Double.toString(frame.time());
                for (String field : simulation.outputFields()) {
                    Profile profile = frame.profile(field);
                    for (double[] p : frame.points()) {
                        csv.writeRecord(
                                t,
                                Double.toString(p[0]),
                                plane ? Double.toString(p[1]) : "",
                                field,
                                Double.toString(profile.at(p[0], p[1])));
                    }
                }
            }
        }
    }
}
