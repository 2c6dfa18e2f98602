package org.viscid.numerics.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.space.AxisPart;
import org.viscid.api.space.Limiter;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.MassMatrix;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.linear.BandMass;
import org.viscid.numerics.linear.BandMatrix;
import org.viscid.numerics.linear.Vectors;

/** A compiled {@link Form}. It offers every operator, and belongs to one run. */
public final class FormSystem implements SemiDiscreteSystem {
    private static final Set<Points.Role> BALANCES = EnumSet.of(Points.Role.BALANCE);
    private static final Set<Points.Role> CONSTRAINTS = EnumSet.of(Points.Role.CONSTRAINT, Points.Role.PRESCRIBED);

    private final Form form;
    private final Representation representation;
    private final List<Intermediate> intermediates;
    private final DefinitionLoop[] definitions;
    private DefinitionLoop @Nullable [] allDefinitions;
    private final ResidualLoop[] balances;
    private final ResidualLoop[] constraints;
    private final BitSet constrained;
    private final int[] constrainedRows;
    private final MassMatrix mass;
    private final boolean linear;

    /** The rows that no loop overwrites, if any are overwritten. */
    private final int @Nullable [] summedRows;

    private final Map<Operator, Derivatives> derivatives = new EnumMap<>(Operator.class);
    private RateLoop @Nullable [] rates;
    private double @Nullable [] start;

    /**
     * The state that the intermediate arrays belong to. F, its operators and the stable step are asked of one in turn.
     */
    private final double[] current;

    private double currentTime = Double.NaN;

    FormSystem(Form form, List<Intermediate> intermediates, Representation representation) {
        this.form = form;
        this.representation = representation;
        this.intermediates = intermediates;
        definitions = DefinitionLoop.of(intermediates.stream()
                .filter(form.neededIntermediates()::contains)
                .toList());
        Set<Points> exclusive = form.exclusivePoints();
        balances = ResidualLoop.of(form, BALANCES, exclusive);
        constraints = ResidualLoop.of(form, CONSTRAINTS, Set.of());
        constrained = form.rows(CONSTRAINTS);
        constrainedRows = constrained.stream().toArray();
        current = new double[definitions.length == 0 ? 0 : size()];
        BitSet overwritten = form.rows(exclusive, BALANCES);
        summedRows = overwritten.isEmpty()
                ? null
                : IntStream.range(0, size())
                        .filter(row -> !overwritten.get(row))
                        .toArray();
        mass = assembleMass();
        linear = form.problem().isLinear() && form.isLinear();
    }

    private MassMatrix assembleMass() {
        OperatorLoop[] loops =
                OperatorLoop.of(form, EnumSet.of(Points.Role.MASS), new ChainRule(form, Operator.JACOBIAN), true);
        List<Coupling> couplings = OperatorLoop.couplings(loops);
        if (form.numbering() instanceof MeshNumbering mesh) {
            ElementMass elements = new ElementMass(mesh, couplings, form.workers());
            OperatorLoop.addAll(loops, form.problem().start(), new double[size()], elements);
            elements.finish(constrained);
            return elements;
        }
        int halfBandwidth = BandOperator.halfBandwidth(form.numbering(), couplings);
        if (halfBandwidth > 0 && form.numbering() instanceof LatticeNumbering) {
            throw new IllegalArgumentException("on a lattice the mass matrix must be diagonal");
        }
        BandMatrix band =
                new BandMatrix(size(), halfBandwidth, form.problem().domain().isPeriodic());
        OperatorLoop.addAll(
                loops, form.problem().start(), new double[size()], new BandOperator(form.numbering(), band, band));
        for (int row : constrainedRows) {
            band.clearRow(row);
        }
        return new BandMass(band);
    }

    @Override
    public int size() {
        return form.numbering().size();
    }

    @Override
    public double[] initialState() {
        if (start == null) {
            double t = form.problem().start();
            double[] y = representation.initialGuess();
            limiter().ifPresent(limiter -> limiter.apply(t, y));
            BitSet settled = form.rows(EnumSet.of(Points.Role.PRESCRIBED));
            prescribe(settled.stream().toArray(), t, y, new double[y.length]);
            for (int row = 0; row < y.length; row++) {
                if (!mass.isAlgebraic(row)) {
                    settled.set(row);
                }
            }
            if (settled.cardinality() < y.length && !representation.guessIsConsistent()) {
                new ConsistentStart(
                                this,
                                t,
                                settled,
                                new FormLinearization(Operator.JACOBIAN, settled),
                                representation.startAdvice())
                        .solve(y);
            }
            start = y;
        }
        return start.clone();
    }

    /**
     * Gives these prescribed unknowns of y their values. It overwrites their rows of the work array, and adds to those
     * of other constraints.
     */
    void prescribe(int[] rows, double t, double[] y, double[] work) {
        for (int row : rows) {
            y[row] = 0;
            work[row] = 0;
        }
        // On a lattice only samplings of the state enter a prescribed value.
        if (!(form.numbering() instanceof LatticeNumbering)) {
            updateIntermediates(t, y);
        }
        ResidualLoop.addAll(constraints, t, y, work);
        for (int row : rows) {
            y[row] = work[row];
        }
    }

    /** Whether it is on a lattice, and all its algebraic rows prescribe values. */
    private boolean onlyPrescribes() {
        if (!(form.numbering() instanceof LatticeNumbering)) {
            return false;
        }
        BitSet prescribed = form.rows(EnumSet.of(Points.Role.PRESCRIBED));
        for (int row = 0; row < size(); row++) {
            if (mass.isAlgebraic(row) && !prescribed.get(row)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Optional<SemiDiscreteSystem> withoutConstraints() {
        return constrainedRows.length > 0 && onlyPrescribes()
                ? Optional.of(new EliminatedSystem(this, constrainedRows))
                : Optional.empty();
    }

    Form form() {
        return form;
    }

    void forgetIntermediates() {
        currentTime = Double.NaN;
    }

    /** Fills also the intermediate arrays that no term reads. */
    void updateAllIntermediates(double t, double[] y) {
        allDefinitions = allDefinitions == null ? DefinitionLoop.of(intermediates) : allDefinitions;
        currentTime = Double.NaN;
        DefinitionLoop.runAll(allDefinitions, t, y);
    }

    private void updateIntermediates(double t, double[] y) {
        if (definitions.length > 0 && !(t == currentTime && Arrays.equals(y, current))) {
            currentTime = Double.NaN;
            DefinitionLoop.runAll(definitions, t, y);
            Vectors.copy(y, current);
            currentTime = t;
        }
    }

    @Override
    public void rhs(double t, double[] y, double[] f) {
        balance(t, y, f);
        ResidualLoop.addAll(constraints, t, y, f);
    }

    /** F, with zeros in the constrained rows. */
    void balance(double t, double[] y, double[] f) {
        updateIntermediates(t, y);
        if (summedRows == null) {
            Arrays.fill(f, 0);
        } else {
            for (int row : summedRows) {
                f[row] = 0;
            }
        }
        ResidualLoop.addAll(balances, t, y, f);
        for (int row : constrainedRows) {
            f[row] = 0;
        }
    }

    @Override
    public MassMatrix mass() {
        return mass;
    }

    @Override
    public boolean offers(Operator operator) {
        return true;
    }

    @Override
    public Linearization linearization(Operator operator) {
        return new FormLinearization(operator, new BitSet());
    }

    @Override
    public boolean isLinear() {
        return linear;
    }

    @Override
    public double stableStep(double t, double[] y) {
        rates = rates == null ? RateLoop.of(form) : rates;
        updateIntermediates(t, y);
        return RateLoop.stableStep(rates, t, y);
    }

    @Override
    public void addOwnErrors(double[] y, double[] allowed) {
        representation.addOwnErrors(y, allowed);
    }

    @Override
    public int fieldOf(int unknown) {
        return form.numbering().fieldOf(unknown);
    }

    @Override
    public Snapshot snapshot(double t, double[] y) {
        return representation.snapshot(t, y);
    }

    @Override
    public Optional<double[]> interpolate(Snapshot fields) {
        return representation.interpolate(fields);
    }

    @Override
    public Optional<Limiter> limiter() {
        return representation.limiter();
    }

    /** On a line, the half-bandwidth of the Jacobian. */
    public int halfBandwidth() {
        return BandOperator.halfBandwidth(
                form.numbering(), derivatives(Operator.JACOBIAN).couplings());
    }

    /** On a line, adds an operator to a matrix that is wide enough. Constrained rows are overwritten. */
    public void addOperator(Operator operator, double t, double[] y, BandMatrix matrix) {
        BandOperator target = new BandOperator(form.numbering(), matrix, matrix);
        derivatives(operator).addTo(target, t, y, target.replacement(constrained, 0));
    }

    private Derivatives derivatives(Operator operator) {
        return derivatives.computeIfAbsent(operator, Derivatives::new);
    }

    /** The loops of one operator, which all its linearizations share. */
    private final class Derivatives {
        private final OperatorLoop[] ofBalances;
        private final OperatorLoop[] ofConstraints;
        private final DefinitionLoop[] ofIntermediates;

        Derivatives(Operator operator) {
            ChainRule chainRule = new ChainRule(form, operator);
            ofBalances = OperatorLoop.of(form, BALANCES, chainRule, operator != Operator.FIELD_BLOCKS);
            // A constraint holds at the new level alone, so a coefficient from another level would cost order.
            ChainRule unfrozen = new ChainRule(form, Operator.JACOBIAN);
            ofConstraints = OperatorLoop.of(form, CONSTRAINTS, unfrozen, operator != Operator.FIELD_BLOCKS);
            ofIntermediates = DefinitionLoop.of(Stream.concat(chainRule.arrays().stream(), unfrozen.arrays().stream())
                    .toList());
        }

        List<Coupling> couplings() {
            return OperatorLoop.couplings(ofBalances, ofConstraints);
        }

        void addTo(OperatorMatrix matrix, double t, double[] y, Runnable clearConstrainedRows) {
            updateIntermediates(t, y);
            DefinitionLoop.runAll(ofIntermediates, t, y);
            OperatorLoop.addAll(ofBalances, t, y, matrix);
            clearConstrainedRows.run();
            OperatorLoop.addAll(ofConstraints, t, y, matrix);
        }
    }

    private final class FormLinearization implements Linearization {
        private final Operator operator;
        private final BitSet held;

        /** On a lattice it is made at first use, since a run with explicit steps sets up a solver too. */
        private @Nullable OperatorMatrix matrix;

        private Runnable clearConstrainedRows = () -> {};
        private Runnable holdUnknowns = () -> {};

        /** The rows of the held unknowns become those of the identity. */
        FormLinearization(Operator operator, BitSet held) {
            this.operator = operator;
            this.held = held;
            if (!(form.numbering() instanceof LatticeNumbering)) {
                matrix();
            }
        }

        private OperatorMatrix matrix() {
            if (matrix == null) {
                Derivatives loops = derivatives(operator);
                matrix = form.numbering() instanceof LatticeNumbering lattice
                        ? new LatticeOperator(
                                lattice,
                                List.of(loops.ofBalances, loops.ofConstraints),
                                (BandMass) mass,
                                form.workers())
                        : OperatorMatrix.of(form.numbering(), loops.couplings(), mass, form.workers());
                clearConstrainedRows = matrix.replacement(constrained, 0);
                holdUnknowns = held.isEmpty() ? holdUnknowns : matrix.replacement(held, 1);
            }
            return matrix;
        }

        @Override
        public void update(double t, double[] y) {
            matrix().clear();
            Objects.requireNonNull(derivatives.get(operator)).addTo(matrix(), t, y, clearConstrainedRows);
            holdUnknowns.run();
        }

        @Override
        public void addProduct(double factor, double[] v, double[] out) {
            matrix().addProduct(factor, v, out);
        }

        @Override
        public boolean factor(double shift) {
            return matrix().factor(shift);
        }

        @Override
        public void solve(double[] r) {
            matrix().solve(r);
        }

        @Override
        public void solve(double[] r, double tolerance) {
            matrix().solve(r, tolerance);
        }

        @Override
        public List<AxisPart> byAxis() {
            return onlyPrescribes() ? matrix().byAxis() : List.of();
        }
    }
}
