package org.viscid.plugins.hpadaptive.line;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.viscid.api.Memory;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.plugins.hpadaptive.control.Journal;
import org.viscid.plugins.hpadaptive.resolution.Partition;

/** The cells and the degree that a run on a line goes on with. */
final class AdaptiveMesh {
    private static final int DEGREE_RANGE = 2;

    private final Problem problem;
    private final DataFeatures survey;
    private final int firstDegree;
    private final NodeMotion motion;
    private final boolean mayMove;
    private Partition partition;
    private int degree;
    private boolean moves;

    /** How far to the right the ends of a periodic mesh have moved. Its nodes are measured in their frame. */
    private double shift;

    // Of those ends, at the time of the last call of begin
    private double begun;
    private double velocity;
    private double acceleration;

    AdaptiveMesh(Problem problem, DataFeatures survey, int degree, boolean mayMove) {
        this.problem = problem;
        this.survey = survey;
        this.degree = degree;
        this.mayMove = mayMove && NodeMotion.suits(problem);
        firstDegree = degree;
        motion = new NodeMotion(survey);
        partition = survey.initial();
    }

    /** At rest. */
    LineGrid grid() {
        return LineGrid.of(problem.domain(), partition.nodes());
    }

    int degree() {
        return degree;
    }

    boolean moves() {
        return moves;
    }

    /** The grid from time t to an output, which moves if that pays. */
    LineGrid begin(double t, double output) {
        moves = moves ? motion.lasts() : motion.pays(output - t);
        LineGrid grid = moves ? motion.moving(grid(), t) : grid();
        begun = t;
        velocity = grid.velocity(0);
        acceleration = grid.acceleration(0);
        return grid;
    }

    double shift() {
        return shift;
    }

    /** The place in the domain of one on the mesh. */
    double place(double x) {
        return CellValues.wrap(x + shift, problem.domain());
    }

    boolean wouldMove(double timeLeft) {
        return motion.pays(timeLeft);
    }

    /** Comes to rest, as the data have jumped. */
    void halt() {
        moves = false;
        motion.restart();
    }

    /** Learns from steps that have been accepted. */
    void follow(Drift drift, DoubleBinaryOperator leniency, CoefficientRange transport) {
        partition = Partition.of(drift.after().grid());
        double moved = drift.length() * (velocity + acceleration * (drift.from() - begun + drift.length() / 2));
        shift = (shift + moved) % problem.domain().length(0);
        if (mayMove) {
            motion.observe(drift, moved, leniency, transport);
        }
    }

    /** False if no cell that passes the test can be split. */
    boolean split(IntPredicate cells) {
        int before = partition.size();
        partition = partition.change(cells, cell -> false);
        return partition.size() > before;
    }

    /** Changes the degree or the cells, if that is needed or saves much. */
    boolean adapt(Indicator indicator) {
        if (indicator.worst() > 1 && degree < firstDegree + DEGREE_RANGE && indicator.favoursHigherDegree()) {
            degree++;
            return true;
        }
        Partition adapted = indicator.adapted(survey.coarsest(), moves ? survey::isPinned : survey.coarsest()::hasNode);
        if (moves || indicator.worst() > 1 || adapted.size() < 0.9 * partition.size()) {
            partition = adapted;
            return true;
        }
        if (degree > firstDegree - DEGREE_RANGE && indicator.allowsLowerDegree()) {
            degree--;
            return true;
        }
        return false;
    }

    void checkpoint(Memory memory) {
        partition = Partition.of(
                Journal.keep(memory, partition.nodes()), problem.domain().isPeriodic());
        degree = memory.keep(degree);
        moves = memory.keep(moves);
        shift = memory.keep(shift);
        motion.checkpoint(memory);
    }
}
