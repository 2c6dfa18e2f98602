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
    /** The code for an expression, which reads its tabulated parts as further inputs. */
    private record Plan(Compiled code, List<Node> parts) {}

    private static final Memo<Node, Plan> PLANS = new Memo<>();

    private final double[] x;
    private final double[] y;
    private final Part[] parts;
    private final double[][] inputs;
    private final Compiled code;

    BoundLoop(Node root, double[] x, double[] y, double[][] given) {
        this.x = x;
        this.y = y;
        Plan plan = root.symbolic ? PLANS.get(root, BoundLoop::plan) : plan(root);
        code = plan.code();
        parts = new Part[plan.parts().size()];
        inputs = Arrays.copyOf(given, root.inputCount() + parts.length);
        for (int i = 0; i < parts.length; i++) {
            parts[i] = new Part(plan.parts().get(i));
            inputs[root.inputCount() + i] = parts[i].values;
        }
    }

    private static Plan plan(Node root) {
        List<Node> parts = new ArrayList<>();
        Node rest = Algebra.rewrite(root, node -> {
            if (!isWorthTabulating(node, root)) {
                return null;
            }
            parts.add(node);
            return Node.variable(Node.FIRST_INPUT + root.inputCount() + parts.size() - 1);
        });
        return new Plan(Compiled.of(rest), List.copyOf(parts));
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
        for (Part part : parts) {
            part.update(t);
        }
        code.loop(t, x, y, inputs, out);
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
