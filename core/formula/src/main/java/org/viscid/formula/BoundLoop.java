package org.viscid.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.viscid.api.formula.Evaluator;

/**
 * An expression on fixed points. Its costly parts in x and y alone are tabulated once, and those in x, y and t once
 * for each time, so that a Newton iteration pays only for what depends on the fields.
 */
final class BoundLoop implements Evaluator {
    private final double[] x;
    private final double[] y;
    private final List<Part> parts = new ArrayList<>();
    private final double[][] inputs;
    private final Compiled compiled;

    BoundLoop(Node root, double[] x, double[] y, double[][] given) {
        this.x = x;
        this.y = y;
        List<double[]> arrays = new ArrayList<>(Arrays.asList(given).subList(0, root.inputCount()));
        Node rest = Algebra.rewrite(root, node -> {
            if (!isWorthTabulating(node, root)) {
                return null;
            }
            Part part = new Part(node);
            parts.add(part);
            arrays.add(part.values);
            return Node.variable(Node.FIRST_INPUT + arrays.size() - 1);
        });
        inputs = arrays.toArray(new double[0][]);
        compiled = new Compiled(rest);
    }

    private static boolean isWorthTabulating(Node node, Node root) {
        boolean changesLessOften = root.inputCount() > 0 || (root.dependsOn(Node.T) && !node.dependsOn(Node.T));
        return node.costly
                && node.inputCount() == 0
                && (node.dependsOn(Node.X) || node.dependsOn(Node.Y))
                && changesLessOften;
    }

    @Override
    public void evaluate(double t, double[] out) {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).update(t);
        }
        compiled.loop(t, x, y, inputs, out);
    }

    private final class Part {
        private final BoundLoop loop;
        private final boolean timeDependent;
        private final double[] values = new double[x.length];
        private double time = Double.NaN;

        Part(Node node) {
            loop = new BoundLoop(node, x, y, new double[0][]);
            timeDependent = node.dependsOn(Node.T);
        }

        void update(double t) {
            if (timeDependent ? t != time : Double.isNaN(time)) {
                loop.evaluate(t, values);
                time = t;
            }
        }
    }
}
