package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.viscid.api.Memory;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.linear.Vectors;
import org.viscid.plugins.hpadaptive.control.Journal;

/**
 * The velocities with which the nodes of a line follow a travelling solution. In their frame a front stands still, so
 * the number of steps does not grow as it gets thinner.
 *
 * <p>After each step, each cell gives the velocity that best explains the change of its curved part, with a weight. The
 * nodes take the least squares fit to those velocities, in cells per time, that also changes the widths least.
 */
final class NodeMotion {
    /** The weight of the change of widths in the fit. */
    private static final double STIFFNESS = 2;

    /** A cell whose curved part is below so many tolerances shows mostly noise. */
    private static final double NOISE = 3;

    /** The nodes start to move when the solution has travelled so many cells. */
    private static final double FAR = 16;

    /** The weight above which a cell may lead the others. */
    private static final double TRUSTED = 0.7;

    /**
     * A cell's weight halves if the change that its velocity leaves unexplained is a tenth of what the waves could
     * make.
     */
    private static final double DOUBT = 100;

    private final DataFeatures survey;

    /** Where the cells were after the last step. The other arrays belong to them. */
    private double[] nodes = {};

    private double[] weights = {};

    /** The mean velocities in the last three steps, latest first, and the middles of those steps. */
    private final double[][] velocities = new double[3][0];

    private final double[] times = new double[3];
    private int steps;

    /** To the left and to the right. */
    private final double[] travelled = new double[2];

    // Of the cell that leads: its velocity, its width, and its distance from the next node that stays
    private double leading;
    private double width = Double.POSITIVE_INFINITY;
    private double room;

    NodeMotion(DataFeatures survey) {
        this.survey = survey;
    }

    /** The limits of {@link Claim#MOVING_MESH}. */
    static boolean suits(Problem problem) {
        return problem.symmetry() == 0
                && !problem.features().contains(Feature.ZERO_CAPACITY)
                && problem.fields().stream()
                        .allMatch(field -> field.capacity()
                                .derivative(problem.symbols().x())
                                .isZero());
    }

    /** Whether the solution has travelled far enough for a moving mesh to pay, and has as far to go. */
    boolean pays(double timeLeft) {
        return Math.min(travelled[leading < 0 ? 0 : 1], Math.min(room, Math.abs(leading) * timeLeft)) > FAR * width;
    }

    /** Whether it is still worth keeping up. Near a node that stays, the cells between would be crushed. */
    boolean lasts() {
        return room > FAR * width / 3;
    }

    /** After a jump in the data, the earlier velocities say little about accelerations. */
    void restart() {
        steps = 0;
        Arrays.fill(travelled, 0);
    }

    /** Takes how far the ends have moved in the step. */
    void observe(Drift drift, double shift, DoubleBinaryOperator leniency, CoefficientRange transport) {
        LineGrid grid = drift.after().grid();
        CellValues before = drift.before();
        double dt = drift.length();
        double[] found = new double[grid.cellCount()];
        double[] trust = new double[found.length];

        for (int cell = 0; cell < found.length; cell++) {
            double h = grid.width(cell);
            drift.measure(cell);
            found[cell] = (shift + grid.centre(cell) - before.grid().centre(cell) + drift.shift() * h / 2) / dt;
            // A front is carried, or a reaction moves it at about its diffusion over its width.
            double limit = 1.5 * transport.largestSpeed() + 20 * transport.largestDiffusion() / h;
            double noise = NOISE * leniency.applyAsDouble(grid.node(cell), grid.node(cell + 1));
            double reach = 2 * Math.max(1.5 * transport.largestSpeed(), Math.abs(found[cell])) * dt / h;
            double doubt = noise * noise + DOUBT * drift.unexplained() / (reach * reach + Double.MIN_NORMAL);
            boolean plausible = Math.abs(found[cell]) <= limit;
            trust[cell] = plausible ? drift.strength() / (drift.strength() + doubt) : 0;
            found[cell] = plausible ? found[cell] : 0;
        }
        lead(grid, found, trust, dt);

        double[] start = before.grid().nodes();
        for (int back = 2; back > 0; back--) {
            velocities[back] = steps >= back ? onCells(velocities[back - 1], start) : found;
            times[back] = times[back - 1];
        }
        weights = trust;
        nodes = grid.nodes();
        velocities[0] = atCentres(fit(nodes, weights, found));
        times[0] = drift.from() + dt / 2;
        steps++;
    }

    /** Finds the thinnest cell that can be trusted. A layer that stands beside a travelling front does not count. */
    private void lead(LineGrid grid, double[] found, double[] trust, double dt) {
        double[] crossings = new double[found.length];
        Arrays.setAll(crossings, cell -> trust[cell] > TRUSTED ? Math.abs(found[cell]) / grid.width(cell) : 0);
        double least = Vectors.maxNorm(crossings) / 10;
        int thinnest = -1;
        for (int cell = 0; cell < found.length; cell++) {
            thinnest = crossings[cell] > least && (thinnest < 0 || grid.width(cell) < grid.width(thinnest))
                    ? cell
                    : thinnest;
        }
        if (thinnest >= 0) {
            leading = found[thinnest];
            width = grid.width(thinnest);
            room = survey.room(grid.centre(thinnest), leading);
            travelled[leading < 0 ? 0 : 1] += Math.abs(leading) * dt;
        } else {
            room -= Math.abs(leading) * dt;
        }
    }

    /** A grid with about the nodes of the last step, moving from time t on. */
    LineGrid moving(LineGrid grid, double t) {
        double[] accelerations = new double[weights.length];
        double[] present = new double[weights.length];
        for (int cell = 0; cell < present.length; cell++) {
            double last = (velocities[0][cell] - velocities[1][cell]) / (times[0] - times[1]);
            double earlier = (velocities[1][cell] - velocities[2][cell]) / (times[1] - times[2]);
            accelerations[cell] = steps >= 3 && last / earlier > 0.5 && last / earlier < 2 ? last : 0;
            present[cell] = velocities[0][cell] + accelerations[cell] * (t - times[0]);
        }
        double[] places = grid.nodes();
        double[] trust = onCells(weights, places);
        return grid.moving(
                fit(places, trust, onCells(present, places)), fit(places, trust, onCells(accelerations, places)));
    }

    /** Values of the last step's cells, on other cells. */
    private double[] onCells(double[] values, double[] others) {
        double[] result = new double[others.length - 1];
        for (int cell = 0, own = 0; cell < result.length; cell++) {
            while (own + 1 < values.length && nodes[own + 1] < (others[cell] + others[cell + 1]) / 2) {
                own++;
            }
            result[cell] = values[own];
        }
        return result;
    }

    private static double[] atCentres(double[] atNodes) {
        double[] means = new double[atNodes.length - 1];
        Arrays.setAll(means, cell -> (atNodes[cell] + atNodes[cell + 1]) / 2);
        return means;
    }

    /** The fit is linear in the velocity of the ends. If they may move, that makes the sum stationary too. */
    private double[] fit(double[] places, double[] weight, double[] wanted) {
        double[] v = fitBetweenEnds(places, weight, wanted);
        if (!survey.endsMayMove()) {
            return v;
        }
        double[] ones = new double[wanted.length];
        Arrays.fill(ones, 1);
        double[] lag = fitBetweenEnds(places, weight, ones);
        double force = 0;
        double stiffness = 0;
        for (int cell : new int[] {0, wanted.length - 1}) {
            int inner = Math.max(1, cell);
            double h = places[cell + 1] - places[cell];
            force += (STIFFNESS * v[inner] + weight[cell] * wanted[cell] / 2) / (h * h);
            stiffness += (STIFFNESS * lag[inner] + weight[cell] / 2) / (h * h);
        }
        double ends = stiffness > 0 ? force / stiffness : 0;
        Arrays.setAll(v, i -> v[i] + ends * (1 - lag[i]));
        return v;
    }

    /**
     * Minimizes the sum of {@code (weight (v - wanted)^2 + STIFFNESS (difference of v)^2)/h^2} over the cells, with the
     * mean of the first term at both nodes. The elimination subtracts no weights, so it stays accurate however unlike
     * the cells are.
     */
    private double[] fitBetweenEnds(double[] places, double[] weight, double[] wanted) {
        int cells = wanted.length;
        // The cost of all that is left of node i is pull[i] (v - aim[i])^2.
        double[] pull = new double[cells + 1];
        double[] aim = new double[cells + 1];
        double[] spring = new double[cells];
        for (int i = 0; i < cells; i++) {
            double h = places[i + 1] - places[i];
            double share = weight[i] / (2 * h * h);
            spring[i] = STIFFNESS / (h * h);
            boolean held = i == 0 || survey.isPinned(places[i]);
            aim[i] = held ? 0 : (pull[i] * aim[i] + share * wanted[i]) / (pull[i] + share);
            pull[i] = held ? Double.POSITIVE_INFINITY : pull[i] + share;
            double passed = 1 / (1 / pull[i] + 1 / spring[i]);
            pull[i + 1] = passed + share;
            aim[i + 1] = (passed * aim[i] + share * wanted[i]) / pull[i + 1];
        }
        double[] v = new double[cells + 1];
        for (int i = cells - 1; i > 0; i--) {
            v[i] = aim[i] + (v[i + 1] - aim[i]) * spring[i] / (pull[i] + spring[i]);
        }
        return v;
    }

    /** The time in which no cell of a moving grid halves or doubles. */
    static double lifetime(LineGrid grid) {
        double least = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            double v = (grid.velocity(cell + 1) - grid.velocity(cell)) / grid.width(cell);
            double a = (grid.acceleration(cell + 1) - grid.acceleration(cell)) / grid.width(cell);
            for (double change : new double[] {-0.5, 1}) {
                double time = 2 / (v / change + Math.sqrt(v * v / (change * change) + 2 * a / change));
                least = time > 0 ? Math.min(least, time) : least;
            }
        }
        return least;
    }

    void checkpoint(Memory memory) {
        nodes = Journal.keep(memory, nodes);
        weights = Journal.keep(memory, weights);
        Arrays.setAll(velocities, back -> Journal.keep(memory, velocities[back]));
        memory.keep(times);
        steps = memory.keep(steps);
        memory.keep(travelled);
        leading = memory.keep(leading);
        width = memory.keep(width);
        room = memory.keep(room);
    }
}
