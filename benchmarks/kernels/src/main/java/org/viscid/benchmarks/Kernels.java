package org.viscid.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.viscid.api.Case;
import org.viscid.api.space.Linearization;
import org.viscid.api.space.Operator;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.engine.Viscid;

/** The four operations of an implicit step, for each discretization of a line, on Burgers' equation. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields and calls setUp
public class Kernels {
    private static final int CELLS = 1000;
    private static final double SHIFT = 1000;

    @Param({"hybrid-fd", "central-fd", "weno", "trig-spline", "modal-dg", "ldg", "spectral-element"})
    private String space;

    private Viscid viscid;
    private SemiDiscreteSystem system;
    private Linearization jacobian;
    private double[] y;
    private double[] f;

    @Setup
    public void setUp() {
        viscid = Viscid.open(Path.of(System.getProperty("viscid.home"), "plugins"));
        system = viscid.prepare(Case.empty()
                        .use("problem", "burgers-sine")
                        .with("mesh", Map.of("use", "uniform", "cells", CELLS))
                        .use("space", space)
                        .use("time", "bdf"))
                .discretize();
        y = system.initialState();
        f = new double[y.length];
        jacobian = system.linearization(Operator.JACOBIAN);
        jacobian.update(0, y);
        jacobian.factor(SHIFT);
    }

    @TearDown
    public void tearDown() {
        viscid.close();
    }

    @Benchmark
    public double[] rhs() {
        system.rhs(0, y, f);
        return f;
    }

    @Benchmark
    public void jacobian() {
        jacobian.update(0, y);
    }

    @Benchmark
    public boolean factor() {
        return jacobian.factor(SHIFT);
    }

    @Benchmark
    public double[] solve() {
        System.arraycopy(y, 0, f, 0, y.length);
        jacobian.solve(f);
        return f;
    }
}
