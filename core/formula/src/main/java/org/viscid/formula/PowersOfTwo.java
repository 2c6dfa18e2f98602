package org.viscid.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves factors such as 1/2 outward, until they meet a constant that takes them in. Means and quadratic fluxes have
 * many. Scaling by a power of two is exact, so no result changes, short of overflow and underflow.
 */
final class PowersOfTwo {
    /** A larger power is a parameter or a mesh width, which should not change the shape of the code. */
    private static final int LARGEST_EXPONENT = 4;

    /** The value {@code 2^exponent rest}. */
    private record Scaled(int exponent, Node rest) {
        /** The rest for another exponent. */
        Node over(int other) {
            return Algebra.multiply(Math.scalb(1.0, exponent - other), rest);
        }

        /** Whether the rest can be scaled at no cost. */
        boolean absorbs() {
            return rest.isConstant() || Algebra.isScaled(rest);
        }
    }

    private final Map<Node, Scaled> done = new HashMap<>();

    private PowersOfTwo() {}

    /** The program of some expressions, in whichever form is shorter. */
    static Program shortest(List<Node> roots) {
        PowersOfTwo powers = new PowersOfTwo();
        Program given = new Program(roots);
        Program moved =
                new Program(roots.stream().map(root -> powers.of(root).over(0)).toList());
        return moved.code().size() < given.code().size() ? moved : given;
    }

    private Scaled of(Node node) {
        Scaled scaled = done.get(node);
        if (scaled == null) {
            scaled = node.args.isEmpty() ? new Scaled(0, node) : split(node);
            scaled = Math.abs(scaled.exponent) > 2 * LARGEST_EXPONENT ? new Scaled(0, scaled.over(0)) : scaled;
            done.put(node, scaled);
        }
        return scaled;
    }

    private Scaled split(Node node) {
        Scaled a = of(node.arg(0));
        Scaled b = of(node.arg(node.args.size() - 1));
        return switch (node.op) {
            case COEFFICIENT -> a;
            case NEGATE, ABS -> new Scaled(a.exponent, Algebra.apply(node.op, a.rest));
            case MULTIPLY ->
                Algebra.isScaled(node)
                        ? multiple(node.arg(0).value(), b)
                        : new Scaled(a.exponent + b.exponent, Algebra.multiply(a.rest, b.rest));
            case DIVIDE -> new Scaled(a.exponent - b.exponent, Algebra.divide(a.rest, b.rest));
            case ADD, SUBTRACT, MIN, MAX -> {
                int common = a.absorbs() ? b.exponent : a.exponent;
                yield new Scaled(common, combine(node.op, a.over(common), b.over(common)));
            }
            default ->
                new Scaled(
                        0,
                        Algebra.withArguments(
                                node,
                                node.args.stream().map(arg -> of(arg).over(0)).toArray(Node[]::new)));
        };
    }

    private static Scaled multiple(double factor, Scaled a) {
        int exponent = Math.getExponent(factor);
        return Math.abs(exponent) <= LARGEST_EXPONENT && Math.abs(factor) == Math.scalb(1.0, exponent)
                ? new Scaled(exponent + a.exponent, factor < 0 ? Algebra.negate(a.rest) : a.rest)
                : new Scaled(0, Algebra.multiply(Math.scalb(factor, a.exponent), a.rest));
    }

    /** A sum takes in the sign of a term. */
    private static Node combine(Op op, Node a, Node b) {
        if (b.op == Op.NEGATE && (op == Op.ADD || op == Op.SUBTRACT)) {
            return Algebra.apply(op == Op.ADD ? Op.SUBTRACT : Op.ADD, a, b.arg(0));
        }
        return op == Op.ADD && a.op == Op.NEGATE ? Algebra.subtract(b, a.arg(0)) : Algebra.apply(op, a, b);
    }
}
