package org.viscid.app.result;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.viscid.api.solution.Frame;
import org.viscid.api.space.Profile;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;

/**
 * The output fields of a run as arrays, with the same points at all times.
 *
 * @param y empty on an interval
 * @param fields by name, each time after time
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ValueArrays(double[] t, double[] x, double[] y, Map<String, double[]> fields) {
    /** A mesh that changes on an interval gives the points of so many of its times. */
    private static final int MOST_MESHES = 11;

    public static ValueArrays of(Simulation simulation, Result result) {
        List<Frame> frames = result.frames();
        boolean plane = result.grid().dimension() == 2;
        List<double[]> points =
                frames.isEmpty() ? List.of() : frames.get(frames.size() - 1).points();
        if (!plane
                && simulation.isAdaptive()
                && simulation.resolvedCase().find("output.points").isEmpty()) {
            points = IntStream.range(0, frames.size())
                    .filter(i -> (frames.size() - 1 - i) % (1 + frames.size() / MOST_MESHES) == 0)
                    .boxed()
                    .flatMap(i -> frames.get(i).points().stream())
                    .mapToDouble(point -> point[0])
                    .sorted()
                    .distinct()
                    .mapToObj(place -> new double[] {place, 0})
                    .toList();
        }
        double[] x = points.stream().mapToDouble(point -> point[0]).toArray();
        double[] y = points.stream()
                .filter(any -> plane)
                .mapToDouble(point -> point[1])
                .toArray();
        Map<String, double[]> fields = new LinkedHashMap<>();
        for (String field : simulation.outputFields()) {
            double[] values = new double[Math.multiplyExact(frames.size(), x.length)];
            for (int row = 0; row < frames.size(); row++) {
                Profile profile = frames.get(row).profile(field);
                for (int i = 0; i < x.length; i++) {
                    values[row * x.length + i] = profile.at(x[i], plane ? y[i] : 0);
                }
            }
            fields.put(field, values);
        }
        return new ValueArrays(frames.stream().mapToDouble(Frame::time).toArray(), x, y, fields);
    }

    public Map<String, double[]> axes() {
        return new TreeMap<>(Map.of("t", t, "x", x, "y", y));
    }

    /** As little-endian doubles. */
    public static byte[] bytes(double[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(Double.BYTES, values.length))
                .order(ByteOrder.LITTLE_ENDIAN);
        buffer.asDoubleBuffer().put(values);
        return buffer.array();
    }
}
