package org.viscid.app.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/** {@code values.csv}: one row for each output time, field and point. */
public final class ValuesCsv {
    public static final String NAME = "values.csv";
    public static final String HEADER = "t,x,y,field,value";

    private ValuesCsv() {}

    /** Writes the rows under the header, and closes the writer. */
    public static void writeRows(Simulation simulation, Result result, Writer writer) throws IOException {
        boolean plane = result.grid().dimension() == 2;
        try (CsvWriter csv = Csv.on(writer)) {
            for (Frame frame : result.frames()) {
                String t = Csv.number(frame.time());
                for (String field : simulation.outputFields()) {
                    Profile profile = frame.profile(field);
                    for (double[] p : frame.points()) {
                        csv.writeRecord(
                                t,
                                Csv.number(p[0]),
                                plane ? Csv.number(p[1]) : "",
                                field,
                                Csv.number(profile.at(p[0], p[1])));
                    }
                }
            }
        }
    }
}
