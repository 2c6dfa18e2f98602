package org.viscid.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viscid.api.formula.Formula;

/**
 * Recursive descent over
 *
 * <pre>{@code
 * comparison = sum [("<" | "<=" | ">" | ">=" | "==" | "!=") sum]
 * sum        = product {("+" | "-") product}
 * product    = signed {("*" | "/") signed}
 * signed     = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom       = number | name | name "(" comparison {"," comparison} ")" | "(" comparison ")"
 * }</pre>
 */
final class Parser {
    // Parsing, differentiating and compiling all recurse, so the depth of a formula is bounded.
    private static final int DEEPEST_NESTING = 100;
    private static final int DEEPEST_GRAPH = 500;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\w]*");

    private static final Pattern SUBSCRIPT = Pattern.compile("_[xyt]+\\b");

    private final String text;
    private final Map<String, ? extends Formula> names;
    private final Map<String, Function<List<Formula>, Formula>> functions;
    private int position;
    private int nesting;

    Parser(String text, Map<String, ? extends Formula> names, Map<String, Function<List<Formula>, Formula>> functions) {
        this.functions = functions;
        this.text = text;
        this.names = names;
    }

    Node parse() {
        Node result = comparison();
        if (!atEnd()) {
            throw unexpected("an operator");
        }
        return result;
    }

    private Node comparison() {
        Node left = sum();
        if (accept("<=")) {
            return apply(Op.LESS_OR_EQUAL, left, sum());
        } else if (accept(">=")) {
            return apply(Op.LESS_OR_EQUAL, sum(), left);
        } else if (accept("<")) {
            return apply(Op.LESS, left, sum());
        } else if (accept(">")) {
            return apply(Op.LESS, sum(), left);
        } else if (accept("==")) {
            return apply(Op.EQUAL, left, sum());
        } else if (accept("!=")) {
            return Algebra.subtract(Algebra.ONE, apply(Op.EQUAL, left, sum()));
        }
        return left;
    }

    private Node sum() {
        Node result = product();
        while (true) {
            if (accept("+")) {
                result = apply(Op.ADD, result, product());
            } else if (accept("-")) {
                result = apply(Op.SUBTRACT, result, product());
            } else {
                return result;
            }
        }
    }

    private Node product() {
        Node result = signed();
        while (true) {
            if (accept("*")) {
                result = apply(Op.MULTIPLY, result, signed());
            } else if (accept("/")) {
                result = apply(Op.DIVIDE, result, signed());
            } else {
                return result;
            }
        }
    }

    private Node signed() {
        if (++nesting > DEEPEST_NESTING) {
            throw new FormulaException("it is nested more than " + DEEPEST_NESTING + " deep", position);
        }
        Node result;
        if (accept("-")) {
            result = apply(Op.NEGATE, signed());
        } else if (accept("+")) {
            result = signed();
        } else {
            Node base = differentiated(atom());
            result = accept("^") || accept("**") ? apply(Op.POWER, base, signed()) : base;
        }
        nesting--;
        return result;
    }

    /** In an equation, (f)_xy stands for dy(dx(f)). */
    private Node differentiated(Node atom) {
        int start = position;
        Node result = atom;
        if (functions.containsKey("dx") && text.startsWith(")", start - 1) && accept(SUBSCRIPT)) {
            for (char axis : text.substring(start + 1, position).toCharArray()) {
                Function<List<Formula>, Formula> derivative = functions.get("d" + axis);
                if (derivative == null) {
                    throw new FormulaException("only derivatives in space can be taken of an expression here", start);
                }
                result = Expression.nodeOf(derivative.apply(List.of(new Expression(result))));
            }
        }
        return result;
    }

    private Node atom() {
        if (accept("(")) {
            Node inner = comparison();
            expect(")");
            return inner;
        }
        int start = position;
        if (accept(NUMBER)) {
            return Node.constant(Double.parseDouble(text.substring(start, position)));
        }
        if (accept(NAME)) {
            String name = text.substring(start, position);
            if (functions.containsKey(name + "[]") && accept("[")) {
                return expand(name + "[]", "]");
            }
            return !accept("(")
                    ? value(name, start)
                    : functions.containsKey(name) ? expand(name, ")") : call(name, start);
        }
        throw unexpected("a number, a name or '('");
    }

    private Node value(String name, int start) {
        Formula given = names.get(name);
        if (given != null) {
            return Expression.nodeOf(given);
        }
        Double constant = Vocabulary.CONSTANTS.get(name.length() > 1 ? name.toLowerCase(Locale.ROOT) : name);
        if (constant != null) {
            return Node.constant(constant);
        }
        if (Vocabulary.FUNCTIONS.containsKey(name)) {
            throw new FormulaException(
                    text.startsWith("^", position) && !text.matches("(?s).{" + position + "}\\^\\(?-.*")
                            ? "a power goes after the argument, as in " + name + "(x)^2"
                            : "the function " + name + " needs parentheses: " + name + "(...)",
                    start);
        }
        Set<String> known = new LinkedHashSet<>(names.keySet());
        known.addAll(new TreeSet<>(Vocabulary.CONSTANTS.keySet()));
        throw new FormulaException("unknown name '" + name + "'", start, name, known, false);
    }

    private Node expand(String name, String closing) {
        List<Formula> args =
                arguments(closing).stream().<Formula>map(Expression::new).toList();
        return Expression.nodeOf(Objects.requireNonNull(functions.get(name)).apply(args));
    }

    private List<Node> arguments(String closing) {
        List<Node> args = new ArrayList<>();
        do {
            args.add(comparison());
        } while (accept(","));
        expect(closing);
        return args;
    }

    /** The argument nearest to 0 if all have one sign, and otherwise 0. */
    private Node minmod(List<Node> args) {
        Node least = args.stream().reduce((a, b) -> apply(Op.MIN, a, b)).orElseThrow();
        Node most = args.stream().reduce((a, b) -> apply(Op.MAX, a, b)).orElseThrow();
        return apply(Op.MAX, least, apply(Op.MIN, most, Node.constant(0)));
    }

    private Node call(String name, int start) {
        if (name.equals(Vocabulary.MINMOD) && !names.containsKey(name)) {
            return minmod(arguments(")"));
        }
        Op op = Vocabulary.FUNCTIONS.get(
                names.containsKey(name) && !name.equals(Vocabulary.GAMMA) ? "" : name.toLowerCase(Locale.ROOT));
        if (op == null) {
            throw names.containsKey(name) || Vocabulary.CONSTANTS.containsKey(name)
                    ? new FormulaException(name + " is not a function; for a product write " + name + "*(...)", start)
                    : new FormulaException(
                            "unknown function '" + name + "'", start, name, Vocabulary.functionNames(), true);
        }
        List<Node> args = arguments(")");
        while ((op == Op.MIN || op == Op.MAX) && args.size() > 2) {
            args.add(apply(op, args.remove(args.size() - 2), args.remove(args.size() - 1)));
        }
        if (args.size() != op.arity) {
            throw new FormulaException(
                    name + " takes " + op.arity + (op.arity == 1 ? " argument" : " arguments") + ", not " + args.size(),
                    start);
        }
        return apply(op, args.toArray(new Node[0]));
    }

    private Node apply(Op op, Node... args) {
        Node result = Algebra.apply(op, args);
        if (result.depth > DEEPEST_GRAPH) {
            throw new FormulaException("it chains more than " + DEEPEST_GRAPH + " operations", position);
        }
        return result;
    }

    private boolean atEnd() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position == text.length();
    }

    private boolean accept(String token) {
        boolean found = !atEnd() && text.startsWith(token, position);
        if (found) {
            position += token.length();
        }
        return found;
    }

    private boolean accept(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        boolean found = matcher.lookingAt();
        if (found) {
            position = matcher.end();
        }
        return found;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw unexpected("'" + token + "'");
        }
    }

    private FormulaException unexpected(String expected) {
        if (atEnd()) {
            return new FormulaException("it ends where " + expected + " should follow", position);
        }
        int found = text.codePointAt(position);
        boolean afterValue = !expected.startsWith("a number");
        String hint = "";
        if (afterValue && (found == '&' || text.startsWith("and ", position))) {
            hint = "; for 'and' multiply comparisons in parentheses, as in (x > 0.2)*(x < 0.5)";
        } else if (found == '|' || (afterValue && text.startsWith("or ", position))) {
            hint = "; write |x| as abs(x), and 'or' as in max(x < 0.2, x > 0.5)";
        } else if (afterValue && (found == '?' || text.startsWith("if ", position))) {
            hint = "; write a choice as if(condition, a, b)";
        } else if (afterValue && (found == '=' || found == '~')) {
            hint = "; compare with == or !=";
        } else if (found == '∇' || found == '∂') {
            hint = "; write derivatives as u_x, dx(...) or laplace(...)";
        } else if (!afterValue && (found == '[' || found == '{')) {
            hint = "; group with round parentheses";
        } else if (afterValue && (Character.isLetterOrDigit(found) || found == '(')) {
            hint = "; a product needs '*', as in 2*x";
        } else if (afterValue && (found == '<' || found == '>')) {
            hint = "; write a < x < b as (a < x)*(x < b)";
        } else if (afterValue && found == ',') {
            hint = "; decimals take a point, as in 0.5";
        }
        return new FormulaException(
                "expected " + expected + " but found '" + Character.toString(found) + "'" + hint, position);
    }
}
