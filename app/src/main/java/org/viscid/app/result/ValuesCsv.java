package org.viscid.app.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.study.StudyRun;

/** {@code values.csv}: one row for each output time, field and point. */
public final class ValuesCsv {
    public static final String NAME = "values.csv";
    public static final String HEADER = "t,x,y,field,value";

    private static final int MOST_COORDINATES = 1 << 14;

    /** One of its rows; y is NaN on an interval. */
    public record Row(double t, double x, double y, String field, double value) {
        public static Row parse(String line) {
            String[] cells = line.split(",", -1);
            return new Row(
                    Double.parseDouble(cells[0]),
                    Double.parseDouble(cells[1]),
                    cells[2].isEmpty() ? Double.NaN : Double.parseDouble(cells[2]),
                    cells[3],
                    Double.parseDouble(cells[4]));
        }
    }

    private ValuesCsv() {}

    /** The rows of some function of each frame and field, where there is one. */
    public static List<Row> rows(
            Result result, List<String> fields, BiFunction<Frame, String, Optional<Profile>> function) {
        List<Row> rows = new ArrayList<>();
        for (Frame frame : result.frames()) {
            fields.forEach(field -> function.apply(frame, field)
                    .ifPresent(profile -> frame.points()
                            .forEach(p -> rows.add(new Row(
                                    frame.time(),
                                    p[0],
                                    frame.grid().dimension() == 2 ? p[1] : Double.NaN,
                                    field,
                                    profile.at(p[0], p[1]))))));
        }
        return rows;
    }

    /** The whole file of some runs of a study, with their numbers and methods. */
    public static void write(List<StudyRun> runs, Writer writer) throws IOException {
        try (CsvWriter csv = Csv.on(writer.append(HEADER + ",run,method\n"))) {
            for (int index = 0; index < runs.size(); index++) {
                StudyRun run = runs.get(index);
                if (run.result().isPresent()) {
                    write(
                            run.simulation().orElseThrow(),
                            run.result().get(),
                            csv,
                            Integer.toString(index),
                            Csv.text(run.trial().variant().method()));
                }
            }
        }
    }

    /** Writes the rows under the header, and closes the writer. */
    public static void writeRows(Simulation simulation, Result result, Writer writer) throws IOException {
        try (CsvWriter csv = Csv.on(writer)) {
            write(simulation, result, csv);
        }
    }

    private static void write(Simulation simulation, Result result, CsvWriter csv, String... further) {
        boolean plane = result.grid().dimension() == 2;
        // The coordinates of a lattice repeat, and printing them would be most of the work.
        Map<Double, String> printed = new HashMap<>();
        DoubleFunction<String> coordinate = value -> plane && printed.size() < MOST_COORDINATES
                ? printed.computeIfAbsent(value, Csv::number)
                : Csv.number(value);
        String[] row = new String[5 + further.length];
        System.arraycopy(further, 0, row, 5, further.length);
        for (Frame frame : result.frames()) {
            row[0] = Csv.number(frame.time());
            for (String field : simulation.outputFields()) {
                Profile profile = frame.profile(field);
                for (double[] p : frame.points()) {
                    row[1] = coordinate.apply(p[0]);
                    row[2] = plane ? coordinate.apply(p[1]) : "";
                    row[3] = field;
                    row[4] = Csv.number(profile.at(p[0], p[1]));
                    csv.writeRecord(row);
                }
            }
        }
    }
}
