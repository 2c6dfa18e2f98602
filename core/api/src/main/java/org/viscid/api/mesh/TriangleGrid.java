package org.viscid.api.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;

/**
 * A conforming triangulation. The corners 0, 1, 2 of each cell run anticlockwise, and its side i joins corner i to
 * corner i + 1. Each edge runs the way its first cell traverses it, so that cell lies on its left.
 */
public final class TriangleGrid implements Grid {
    /** The name of the part of the boundary that the mesh does not name. */
    public static final String UNNAMED = "unnamed";

    /** A triangle whose height is below this fraction of its longest side is degenerate. */
    private static final double FLAT = 1e-12;

    private final double[] x;
    private final double[] y;
    private final int[] corners;
    private final EdgeTable edges;
    private final List<String> names = new ArrayList<>();
    private final int[] nameOfEdge;
    private @Nullable CellLocator locator;

    private TriangleGrid(double[] x, double[] y, int[] corners, Map<String, int[]> segments) {
        this.x = x;
        this.y = y;
        this.corners = corners;
        for (int cell = 0; cell < cellCount(); cell++) {
            orient(cell);
        }
        edges = new EdgeTable(corners, x.length, this::describeNode);
        nameOfEdge = new int[edges.count()];
        Arrays.fill(nameOfEdge, -1);
        segments.forEach(this::name);
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edgeCell(edge, 1) < 0 && nameOfEdge[edge] < 0) {
                nameOfEdge[edge] = indexOf(UNNAMED);
            }
        }
    }

    /**
     * A grid with copies of these arrays.
     *
     * @param corners three nodes for each triangle, in either orientation; every node must be in some triangle
     * @param segments for each name, the pairs of nodes of its edges; those inside the domain are ignored
     * @throws InputException if a triangle is degenerate, triangles overlap at an edge, or an edge has two names
     */
    public static TriangleGrid of(double[] x, double[] y, int[] corners, Map<String, int[]> segments) {
        return new TriangleGrid(x.clone(), y.clone(), corners.clone(), segments);
    }

    private void orient(int cell) {
        double longest = 0;
        for (int i = 0; i < 3; i++) {
            longest = Math.max(longest, distance(corner(cell, i), corner(cell, (i + 1) % 3)));
        }
        if (!(2 * Math.abs(area(cell)) > FLAT * longest * longest)) {
            throw new InputException(
                    "mesh",
                    "the triangle " + describeNode(corner(cell, 0)) + ", " + describeNode(corner(cell, 1)) + ", "
                            + describeNode(corner(cell, 2)) + " has no area");
        }
        if (area(cell) < 0) {
            int second = corner(cell, 1);
            corners[3 * cell + 1] = corner(cell, 2);
            corners[3 * cell + 2] = second;
        }
    }

    private void name(String name, int[] pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            int edge = edges.find(pairs[i], pairs[i + 1]);
            if (edge >= 0 && edgeCell(edge, 1) < 0) {
                if (nameOfEdge[edge] >= 0 && !names.get(nameOfEdge[edge]).equals(name)) {
                    throw new InputException(
                            "mesh",
                            "the edge from " + describeNode(pairs[i]) + " to " + describeNode(pairs[i + 1])
                                    + " is in both '" + names.get(nameOfEdge[edge]) + "' and '" + name
                                    + "'; give each part of the boundary one name");
                }
                nameOfEdge[edge] = indexOf(name);
            }
        }
    }

    private int indexOf(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }

    private String describeNode(int node) {
        return "(" + x[node] + ", " + y[node] + ")";
    }

    private double distance(int a, int b) {
        return Math.sqrt((x[b] - x[a]) * (x[b] - x[a]) + (y[b] - y[a]) * (y[b] - y[a]));
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public int cellCount() {
        return corners.length / 3;
    }

    @Override
    public int nodeCount() {
        return x.length;
    }

    @Override
    public double coordinate(int node, int axis) {
        return axis == 0 ? x[node] : y[node];
    }

    /** The node at corner 0, 1 or 2 of a cell. */
    public int corner(int cell, int index) {
        return corners[3 * cell + index];
    }

    /** A coordinate of the point (1 - r - s) corner 0 + r corner 1 + s corner 2. */
    public double position(int cell, double r, double s, int axis) {
        double origin = coordinate(corner(cell, 0), axis);
        return origin
                + r * (coordinate(corner(cell, 1), axis) - origin)
                + s * (coordinate(corner(cell, 2), axis) - origin);
    }

    /** The weight of a corner in a point: r for corner 1, s for corner 2. It is negative beyond the opposite side. */
    public double barycentric(int cell, int index, double pointX, double pointY) {
        int b = corner(cell, (index + 1) % 3);
        int c = corner(cell, (index + 2) % 3);
        return ((x[c] - x[b]) * (pointY - y[b]) - (y[c] - y[b]) * (pointX - x[b])) / (2 * area(cell));
    }

    public double area(int cell) {
        int a = corner(cell, 0);
        int b = corner(cell, 1);
        int c = corner(cell, 2);
        return ((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])) / 2;
    }

    public int edgeCount() {
        return edges.count();
    }

    /** The edge on side 0, 1 or 2 of a cell. */
    public int edge(int cell, int side) {
        return edges.ofSide(3 * cell + side);
    }

    /** The node at which an edge starts (0) or ends (1). */
    public int edgeNode(int edge, int index) {
        return edges.node(edge, index);
    }

    /** The cell on the left (0) or right (1) of an edge; on the boundary the latter is -1. */
    public int edgeCell(int edge, int index) {
        return edges.cell(edge, index);
    }

    public double length(int edge) {
        return distance(edgeNode(edge, 0), edgeNode(edge, 1));
    }

    /** A component of the unit normal that points out of the edge's first cell, and so out of the domain. */
    public double normal(int edge, int axis) {
        int from = edgeNode(edge, 0);
        int to = edgeNode(edge, 1);
        return (axis == 0 ? y[to] - y[from] : x[from] - x[to]) / length(edge);
    }

    /** The name of the boundary that an edge lies on; empty inside the domain. */
    public Optional<String> boundaryOf(int edge) {
        return nameOfEdge[edge] < 0 ? Optional.empty() : Optional.of(names.get(nameOfEdge[edge]));
    }

    @Override
    public List<String> boundaries() {
        return Collections.unmodifiableList(names);
    }

    /** All the cells that touch a point, up to rounding, in increasing order; none if it lies outside. */
    public int[] cellsAt(double pointX, double pointY) {
        return locator().cellsAt(pointX, pointY);
    }

    private synchronized CellLocator locator() {
        if (locator == null) {
            locator = new CellLocator(this);
        }
        return locator;
    }

    /** Cell c becomes the cells 4c to 4c + 3. New boundary nodes lie on the old edges, not on a curve behind them. */
    @Override
    public TriangleGrid bisect() {
        int first = nodeCount();
        double[] finerX = Arrays.copyOf(x, first + edgeCount());
        double[] finerY = Arrays.copyOf(y, first + edgeCount());
        Map<String, IntStream.Builder> halves = new LinkedHashMap<>();
        names.forEach(name -> halves.put(name, IntStream.builder()));
        for (int edge = 0; edge < edgeCount(); edge++) {
            int from = edgeNode(edge, 0);
            int to = edgeNode(edge, 1);
            int middle = first + edge;
            finerX[middle] = (x[from] + x[to]) / 2;
            finerY[middle] = (y[from] + y[to]) / 2;
            boundaryOf(edge)
                    .map(halves::get)
                    .ifPresent(pairs -> pairs.add(from).add(middle).add(middle).add(to));
        }
        int[] finer = new int[Math.multiplyExact(4, corners.length)];
        for (int cell = 0; cell < cellCount(); cell++) {
            int a = first + edge(cell, 0);
            int b = first + edge(cell, 1);
            int c = first + edge(cell, 2);
            int[] children = {corner(cell, 0), a, c, a, corner(cell, 1), b, c, b, corner(cell, 2), b, c, a};
            System.arraycopy(children, 0, finer, 12 * cell, 12);
        }
        Map<String, int[]> segments = new LinkedHashMap<>();
        halves.forEach((name, pairs) -> segments.put(name, pairs.build().toArray()));
        return new TriangleGrid(finerX, finerY, finer, segments);
    }

    /** The derivative of the reference coordinate r (direction 0) or s of {@link #position} by x or y. */
    public double metric(int cell, int direction, int axis) {
        double side = coordinate(corner(cell, 2 - direction), 1 - axis) - coordinate(corner(cell, 0), 1 - axis);
        return (direction == axis ? side : -side) / (2 * area(cell));
    }
}
