package org.viscid.app.result;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;

/**
 * One output time in VTK's XML format. Each triangle is a Lagrange cell with points of its own, so a piecewise
 * polynomial is stored exactly, jumps included.
 */
final class VtuFile {
    static final String MARK = "<!-- Written by Viscid -->";

    private static final byte LAGRANGE_TRIANGLE = 69;

    private final TriangleGrid grid;
    private final Writer writer;
    private final int degree;
    private final List<int[]> lattice = new ArrayList<>();
    private final int points;

    VtuFile(TriangleGrid grid, int degree, Writer writer) {
        this.grid = grid;
        this.writer = writer;
        this.degree = degree;
        for (int inset = 0; 3 * inset <= degree; inset++) {
            addRing(inset, degree - 3 * inset);
        }
        points = Math.multiplyExact(grid.cellCount(), lattice.size());
    }

    /** VTK's order: the corners, the points of each side in turn, and then the triangle inside in the same way. */
    private void addRing(int inset, int side) {
        int[][] corners = {{inset, inset}, {inset + side, inset}, {inset, inset + side}};
        lattice.addAll(List.of(corners).subList(0, side == 0 ? 1 : 3));
        for (int c = 0; c < 3; c++) {
            int[] from = corners[c];
            int[] to = corners[(c + 1) % 3];
            for (int i = 1; i < side; i++) {
                lattice.add(new int[] {from[0] + (to[0] - from[0]) / side * i, from[1] + (to[1] - from[1]) / side * i});
            }
        }
    }

    static String head(String type) {
        return "<?xml version=\"1.0\"?>\n" + MARK + "\n<VTKFile type=\"" + type
                + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<" + type + ">\n";
    }

    void write(Frame frame, List<String> fields) throws IOException {
        writer.write(head("UnstructuredGrid") + "<Piece NumberOfPoints=\"" + points + "\" NumberOfCells=\""
                + grid.cellCount() + "\">\n");
        writer.write("<PointData Scalars=\"" + fields.get(0) + "\">\n");
        for (String field : fields) {
            Profile profile = frame.profile(field);
            array(
                    "Float64",
                    "Name=\"" + field + "\"",
                    points,
                    Double.BYTES,
                    (data, p) ->
                            data.putDouble(profile.inCell(p / lattice.size(), coordinate(p, 0), coordinate(p, 1))));
        }
        writer.write("</PointData>\n<Points>\n");
        array(
                "Float64",
                "Name=\"Points\" NumberOfComponents=\"3\"",
                points,
                3 * Double.BYTES,
                (data, p) -> data.putDouble(coordinate(p, 0))
                        .putDouble(coordinate(p, 1))
                        .putDouble(0));
        writer.write("</Points>\n<Cells>\n");
        array("Int32", "Name=\"connectivity\"", points, Integer.BYTES, ByteBuffer::putInt);
        array(
                "Int32",
                "Name=\"offsets\"",
                grid.cellCount(),
                Integer.BYTES,
                (data, cell) -> data.putInt((cell + 1) * lattice.size()));
        array("UInt8", "Name=\"types\"", grid.cellCount(), 1, (data, cell) -> data.put(LAGRANGE_TRIANGLE));
        writer.write("</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private double coordinate(int point, int axis) {
        int[] node = lattice.get(point % lattice.size());
        return grid.position(point / lattice.size(), (double) node[0] / degree, (double) node[1] / degree, axis);
    }

    /** An array in base 64, after its length in bytes. */
    private void array(String type, String attributes, int count, int bytesEach, ObjIntConsumer<ByteBuffer> entry)
            throws IOException {
        int length = Math.multiplyExact(count, bytesEach);
        ByteBuffer data = ByteBuffer.allocate(Long.BYTES + length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(length);
        for (int i = 0; i < count; i++) {
            entry.accept(data, i);
        }
        writer.write("<DataArray type=\"" + type + "\" " + attributes + " format=\"binary\">");
        writer.write(Base64.getEncoder().encodeToString(data.array()));
        writer.write("</DataArray>\n");
    }
}
