package org.viscid.app.result;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** {@code values.npz}: a zip archive of arrays in version 1.0 of NumPy's format. */
public final class ValuesNpz {
    public static final String NAME = "values.npz";

    private static final int ALIGNMENT = 64;

    private ValuesNpz() {}

    public static void write(ValueArrays arrays, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            // The digits of doubles do not compress.
            zip.setLevel(0);
            for (Map.Entry<String, double[]> axis : arrays.axes().entrySet()) {
                add(axis.getKey(), axis.getValue().length + ",", axis.getValue(), zip);
            }
            for (Map.Entry<String, double[]> field : arrays.fields().entrySet()) {
                add(field.getKey(), arrays.t().length + ", " + arrays.x().length, field.getValue(), zip);
            }
        }
    }

    private static void add(String name, String shape, double[] values, ZipOutputStream zip) throws IOException {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + "), }";
        byte[] start = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, 0, 0};
        header += " ".repeat(Math.floorMod(-start.length - header.length() - 1, ALIGNMENT)) + "\n";
        start[start.length - 2] = (byte) header.length();
        zip.putNextEntry(new ZipEntry(name + ".npy"));
        zip.write(start);
        zip.write(header.getBytes(StandardCharsets.US_ASCII));
        zip.write(ValueArrays.bytes(values));
    }
}
