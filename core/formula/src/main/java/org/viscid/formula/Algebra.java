package org.viscid.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds nodes and simplifies them on the way: folds constants and drops zeros and ones. Sums keep their order. */
final class Algebra {
    static final Node ZERO = Node.constant(0);
    static final Node ONE = Node.constant(1);

    /** Integer powers up to this one become products, which the JIT can vectorize. */
    private static final int LARGEST_EXPANDED_POWER = 16;

    private Algebra() {}

    static Node apply(Op op, Node... args) {
        for (Node arg : args) {
            if (!arg.isConstant()) {
                return simplify(op, args);
            }
        }
        double[] values = new double[args.length];
        Arrays.setAll(values, i -> args[i].value());
        double result = op.fold(values);
        return Double.compare(result, values[0]) == 0 ? args[0] : Node.constant(result);
    }

    static Node add(Node a, Node b) {
        return apply(Op.ADD, a, b);
    }

    static Node subtract(Node a, Node b) {
        return apply(Op.SUBTRACT, a, b);
    }

    static Node multiply(Node a, Node b) {
        return apply(Op.MULTIPLY, a, b);
    }

    static Node multiply(double factor, Node b) {
        return multiply(Node.constant(factor), b);
    }

    static Node divide(Node a, Node b) {
        return apply(Op.DIVIDE, a, b);
    }

    static Node negate(Node a) {
        return apply(Op.NEGATE, a);
    }

    static Node square(Node a) {
        return multiply(a, a);
    }

    /** The graph with each node that has an image replaced by it. */
    static Node rewrite(Node root, Function<Node, @Nullable Node> image) {
        return rewrite(root, image, new HashMap<>());
    }

    /** The graph with each division by a constant as a product. */
    static Node withReciprocals(Node node, Map<Node, Node> done) {
        return rewrite(
                node,
                inner -> inner.op == Op.DIVIDE && inner.arg(1).isConstant()
                        ? multiply(1 / inner.arg(1).value(), withReciprocals(inner.arg(0), done))
                        : null,
                done);
    }

    /** The same for several graphs, asking for the image of each node once. */
    static List<Node> rewrite(List<Node> roots, Function<Node, @Nullable Node> image) {
        Map<Node, Node> done = new HashMap<>();
        return roots.stream().map(root -> rewrite(root, image, done)).toList();
    }

    private static Node rewrite(Node node, Function<Node, @Nullable Node> image, Map<Node, Node> done) {
        Node result = done.get(node);
        if (result == null) {
            result = image.apply(node);
        }
        if (result == null) {
            Node[] args = new Node[node.args.size()];
            for (int i = 0; i < args.length; i++) {
                args[i] = rewrite(node.arg(i), image, done);
            }
            result = withArguments(node, args);
        }
        done.put(node, result);
        return result;
    }

    static Node withArguments(Node node, Node[] args) {
        return switch (node.op) {
            case CONSTANT, VARIABLE -> node;
            case CALL -> Node.call(node.function(), List.of(args));
            default -> apply(node.op, args);
        };
    }

    private static Node simplify(Op op, Node[] args) {
        Node a = args[0];
        Node last = args[args.length - 1];
        return switch (op) {
            case COEFFICIENT -> a.inputCount() == 0 || a.op == op ? a : Node.of(op, a);
            case NEGATE -> a.op == op ? a.arg(0) : isScaled(a) ? multiply(-1, a) : Node.of(op, a);
            case ADD -> a.is(0) ? last : last.is(0) ? a : Node.of(op, args);
            case SUBTRACT -> a.equals(last) ? ZERO : a.is(0) ? negate(last) : last.is(0) ? a : Node.of(op, args);
            case MULTIPLY -> last.isConstant() ? scale(last, a) : a.isConstant() ? scale(a, last) : Node.of(op, args);
            case DIVIDE -> quotient(a, last);
            case POWER -> power(a, last);
            case MIN, MAX -> a.equals(last) ? a : Node.of(op, args);
            case IF ->
                a.isConstant() && !Double.isNaN(a.value())
                        ? (a.is(0) ? last : args[1])
                        : args[1].equals(last) ? last : Node.of(op, args);
            default -> Node.of(op, args);
        };
    }

    static boolean isScaled(Node node) {
        return node.op == Op.MULTIPLY && node.arg(0).isConstant();
    }

    private static Node scale(Node factor, Node a) {
        if (factor.is(0)) {
            return ZERO;
        }
        if (factor.is(1)) {
            return a;
        }
        if (isScaled(a)) {
            return multiply(factor.value() * a.arg(0).value(), a.arg(1));
        }
        if (a.op == Op.NEGATE) {
            return multiply(-factor.value(), a.arg(0));
        }
        return factor.is(-1) ? Node.of(Op.NEGATE, a) : Node.of(Op.MULTIPLY, factor, a);
    }

    private static Node quotient(Node a, Node b) {
        if (b.isConstant() && !b.is(0)) {
            double divisor = b.value();
            if (Math.abs(divisor) == Math.scalb(1.0, Math.getExponent(divisor))) {
                return multiply(1 / divisor, a); // exact for a power of two
            }
        }
        return a.is(0) ? ZERO : Node.of(Op.DIVIDE, a, b);
    }

    private static Node power(Node base, Node exponent) {
        if (exponent.is(0.5)) {
            return apply(Op.SQRT, base);
        }
        if (exponent.isConstant() && Math.abs(exponent.value()) <= LARGEST_EXPANDED_POWER) {
            int n = (int) exponent.value();
            if (n == exponent.value()) {
                return n < 0 ? divide(ONE, integerPower(base, -n)) : integerPower(base, n);
            }
        }
        return base.is(Math.E) ? apply(Op.EXP, exponent) : Node.of(Op.POWER, base, exponent);
    }

    private static Node integerPower(Node base, int n) {
        if (n == 0) {
            return ONE;
        }
        Node even = square(integerPower(base, n / 2));
        return n % 2 == 0 ? even : multiply(even, base);
    }
}
