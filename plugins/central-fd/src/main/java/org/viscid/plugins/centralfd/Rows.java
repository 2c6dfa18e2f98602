package org.viscid.plugins.centralfd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Operator;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.space.PointSet;
import org.viscid.numerics.space.Tabulation;

/** Terms of F at a run of nodes, written as formulas of the fields and their differences there. */
final class Rows {
    /** The derivatives of one field's term by another's value and differences; null where they vanish. */
    private record Block(
            int row,
            int column,
            @Nullable Tabulation value,
            @Nullable Tabulation slope,
            @Nullable Tabulation curvature,
            @Nullable Tabulation damping) {}

    final Variable[] value;
    final Variable[] slope;
    final Variable[] curvature;
    final Variable[] damping;

    private final Stencil[] stencils;
    private final int first;
    private final int fields;
    private final PointSet points;
    private final double[] zeros;
    private final Formula[] terms;
    private final Tabulation[] tables;
    private final Map<Operator, Block[]> blocks = new EnumMap<>(Operator.class);

    /** Takes the nodes from {@code first} up to but not including {@code end}, and the stencils of all nodes. */
    Rows(
            Problem problem,
            Nodes nodes,
            Stencil[] stencils,
            int first,
            int end,
            BiFunction<Field, Rows, Formula> equation) {
        this.stencils = stencils;
        this.first = first;
        fields = problem.fields().size();
        double[] x = new double[end - first];
        Arrays.setAll(x, i -> nodes.x(first + i));
        points = new PointSet(problem, x);
        zeros = new double[x.length];
        value = points.state();
        slope = points.state();
        curvature = points.state();
        damping = points.state();
        terms = problem.fields().stream()
                .map(field -> equation.apply(field, this))
                .toArray(Formula[]::new);
        tables = Arrays.stream(terms).map(points::tabulate).toArray(Tabulation[]::new);
    }

    /** Adds the terms to f. Node i of field k is {@code u[k][margin + i]}. */
    void addTo(double t, double[][] u, int margin, double[] f) {
        differentiate(u, margin);
        for (int k = 0; k < fields; k++) {
            double[] term = tables[k].at(t);
            for (int i = 0; i < term.length; i++) {
                f[(first + i) * fields + k] += term[i];
            }
        }
    }

    private void differentiate(double[][] u, int margin) {
        for (int k = 0; k < fields; k++) {
            double[] field = u[k];
            double[] values = points.values(value[k]);
            double[] slopes = points.values(slope[k]);
            double[] curvatures = points.values(curvature[k]);
            double[] dampings = points.values(damping[k]);
            for (int i = 0; i < values.length; i++) {
                Stencil stencil = stencils[first + i];
                int from = margin + stencil.first;
                double own = field[margin + first + i];
                double ux = 0;
                double uxx = 0;
                double rough = 0;
                for (int j = 0; j < stencil.slope.length; j++) {
                    double change = field[from + j] - own;
                    ux += stencil.slope[j] * change;
                    uxx += stencil.curvature[j] * change;
                    rough += stencil.damping[j] * change;
                }
                values[i] = own;
                slopes[i] = ux;
                curvatures[i] = uxx;
                dampings[i] = rough;
            }
        }
    }

    void addTo(Operator operator, double t, double[][] u, int margin, BandMatrix matrix) {
        differentiate(u, margin);
        if (!blocks.containsKey(operator)) {
            blocks.put(operator, linearize(operator));
        }
        for (Block block : Objects.requireNonNull(blocks.get(operator))) {
            double[] byValue = at(block.value(), t);
            double[] bySlope = at(block.slope(), t);
            double[] byCurvature = at(block.curvature(), t);
            double[] byDamping = at(block.damping(), t);
            int across = block.column() - block.row();
            for (int i = 0; i < byValue.length; i++) {
                int node = first + i;
                int row = node * fields + block.row();
                Stencil stencil = stencils[node];
                matrix.diagonal(across)[row] += byValue[i];
                for (int j = 0; j < stencil.size(); j++) {
                    matrix.diagonal((stencil.first + j - node) * fields + across)[row] += bySlope[i] * stencil.slope[j]
                            + byCurvature[i] * stencil.curvature[j]
                            + byDamping[i] * stencil.damping[j];
                }
            }
        }
    }

    private double[] at(@Nullable Tabulation table, double t) {
        return table == null ? zeros : table.at(t);
    }

    private Block[] linearize(Operator operator) {
        List<Block> result = new ArrayList<>();
        for (int row = 0; row < fields; row++) {
            for (int column = 0; column < fields; column++) {
                result.add(new Block(
                        row,
                        column,
                        partial(operator, row, value[column]),
                        partial(operator, row, slope[column]),
                        partial(operator, row, curvature[column]),
                        partial(operator, row, damping[column])));
            }
        }
        return result.toArray(Block[]::new);
    }

    private @Nullable Tabulation partial(Operator operator, int row, Variable variable) {
        return terms[row].dependsOn(variable) ? points.tabulate(operator.differentiate(terms[row], variable)) : null;
    }
}
