package org.viscid.app.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.stream.Collectors;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** {@code values.mat}, in MATLAB's format 5. The times are a column and the points a row, as in the fields. */
public final class ValuesMat {
    public static final String NAME = "values.mat";

    private ValuesMat() {}

    /** MATLAB's names are in ASCII, so another letter is given by its code, as u03C1 for a rho. */
    private static String variable(String field) {
        return field.codePoints()
                .mapToObj(c -> c < 128 ? Character.toString(c) : String.format(Locale.ROOT, "u%04X", c))
                .collect(Collectors.joining());
    }

    public static void write(ValueArrays arrays, OutputStream out) throws IOException {
        try (MatFile file = Mat5.newMatFile();
                Sink sink = Sinks.wrapNonSeeking(out)) {
            arrays.axes()
                    .forEach((name, values) -> file.addArray(
                            name,
                            name.equals("t") ? matrix(values, values.length, 1) : matrix(values, 1, values.length)));
            arrays.fields()
                    .forEach((name, values) ->
                            file.addArray(variable(name), matrix(values, arrays.t().length, arrays.x().length)));
            Mat5.newWriter(sink).setDeflateLevel(0).writeMat(file);
        }
    }

    private static Matrix matrix(double[] byRows, int rows, int columns) {
        Matrix matrix = Mat5.newMatrix(rows, columns);
        for (int i = 0; i < byRows.length; i++) {
            matrix.setDouble(i / columns, i % columns, byRows[i]);
        }
        return matrix;
    }
}
