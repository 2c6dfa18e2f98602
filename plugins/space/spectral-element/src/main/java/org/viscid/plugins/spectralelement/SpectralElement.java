package org.viscid.plugins.spectralelement;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pf4j.Extension;
import org.viscid.api.Citation;
import org.viscid.api.Claim;
import org.viscid.api.Info;
import org.viscid.api.Option;
import org.viscid.api.Options;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.SpatialDiscretization;
import org.viscid.numerics.element.ElementView;
import org.viscid.numerics.space.DerivativeTerms;

/**
 * Continuous piecewise polynomials, held by their values at Lobatto points; see {@link #SOURCE}. For every test
 * function w,
 *
 * <pre>{@code
 * (u_t, w) = (flux - diffusion grad u, grad w) + (source - velocity . grad u, w) - <outward flux, w>,
 * }</pre>
 *
 * except that a node with a Dirichlet value has the row {@code 0 = g - u}.
 */
@Extension
public final class SpectralElement implements SpatialDiscretization {
    /** On the Lobatto rule, which makes the mass matrix of a line diagonal. */
    static final Citation SOURCE =
            new Citation("", "GLL quadrature and the diagonal mass matrix", "Notes on Computing, notesoncomputing.com");

    private static final Option<Integer> DEGREE = Option.integer("degree", "the degree of the polynomials in each cell")
            .atLeast(1)
            .atMost(200)
            .orElse(4);

    private static final Option<Double> UPWIND = Option.number(
                    "upwind", "on an interval, the damping of each cell's highest mode; 1 suits waves")
            .atLeast(0)
            .optional();

    private static final Option<Double> VISCOSITY = Option.number(
                    "viscosity", "on an interval, a diffusion for the fields that are carried without one")
            .atLeast(0)
            .optional();

    /** Beyond this, interpolation at the points of a triangle loses several digits. */
    private static final int HIGHEST_ON_TRIANGLES = 16;

    @Override
    public Info info() {
        return Info.of("spectral-element", "Continuous Galerkin elements of any degree, on lines and triangles")
                .withOptions(DEGREE, UPWIND, VISCOSITY)
                .withClaim(Claim.MOVING_MESH)
                .withClaim(Claim.CONSERVATIVE)
                .withOrder("degree + 1", options -> options.get(DEGREE) + 1)
                .withFeatures(
                        Feature.CAPACITY,
                        Feature.ZERO_CAPACITY,
                        Feature.SYMMETRY,
                        Feature.COUPLED_VALUE,
                        Feature.STEADY,
                        Feature.TIME_ORDER,
                        Feature.FIRST_DERIVATIVES,
                        Feature.DIFFUSION_TENSOR,
                        Feature.PERIODIC_PLANE,
                        Feature.CURVED_CELLS,
                        Feature.MIXED_DERIVATIVE)
                .withCitations(SOURCE);
    }

    @Override
    public boolean supports(int dimension) {
        return dimension <= 2;
    }

    @Override
    public Optional<String> refusal(Problem problem, Grid grid, Options options) {
        if (grid.dimension() == 2
                && (options.find(UPWIND).isPresent() || options.find(VISCOSITY).isPresent())) {
            return Optional.of("upwind and viscosity need an interval");
        }
        return grid.dimension() == 2 && options.get(DEGREE) > HIGHEST_ON_TRIANGLES
                ? Optional.of("on triangles the degree is at most " + HIGHEST_ON_TRIANGLES)
                : Optional.empty();
    }

    /**
     * On triangles, three matrices for each cell, and their factors. On a line, the dozen vectors of an explicit run.
     */
    @Override
    public double leastBytes(Problem problem, Grid grid, Options options) {
        double degree = options.get(DEGREE);
        double local = problem.fields().size() * (grid.dimension() == 1 ? degree : (degree + 1) * (degree + 2) / 2);
        return Double.BYTES * local * grid.cellCount() * (grid.dimension() == 1 ? 12 : 5 * local);
    }

    @Override
    public SemiDiscreteSystem create(Problem problem, Grid grid, Options options) {
        int degree = options.get(DEGREE);
        Space space = grid instanceof LineGrid line
                ? new LineSpace(
                        problem,
                        line,
                        degree,
                        new Stabilization(
                                options.find(UPWIND).orElse(0.0),
                                options.find(VISCOSITY).orElse(0.0)))
                : new TriangleSpace(problem, (TriangleGrid) grid, degree);
        ElementView cells = space.cells();
        for (Field field : problem.fields()) {
            Formula diffusion = cells.of(field.diffusion()).asCoefficient();
            cells.addTimesGradient(
                    field, axis -> cells.of(field.flux(axis)).minus(diffusion.times(cells.slope(field, axis))));
            cells.addTimesValue(
                    field, cells.of(field.source()).minus(cells.advection(field, axis -> cells.slope(field, axis))));
            if (DerivativeTerms.has(problem, field)) {
                cells.addTimesGradient(field, axis -> cells.further(field.derivativeFlux(axis), cells.withSlopes()));
                cells.addTimesValue(field, cells.further(field.derivativeSource(), cells.withSlopes()));
            }
        }
        for (String boundary : grid.boundaries()) {
            // Without diffusion a value enters through the flux, and so only where the flow does.
            Predicate<Field> strong = field -> field.condition(boundary).isDirichlet() && field.diffuses();
            space.prescribe(boundary, problem.fields().stream().filter(strong).toList());
            // A tensor may not diffuse across some edges. The other edges lose these terms with their rows.
            List<Field> weak = problem.fields().stream()
                    .filter(strong.negate()
                            .or(field -> grid.dimension() == 2 && DerivativeTerms.hasFlux(problem, field)))
                    .toList();
            for (ElementView side : weak.isEmpty() ? List.<ElementView>of() : space.sides(boundary)) {
                weak.forEach(field -> side.addTimesValue(
                        field,
                        space.outward(side, field)
                                .plus(side.boundaryFlux().further(field, side.withSlopes()))
                                .times(-1)));
            }
        }
        return space.compile(new LobattoValues(problem, grid, space));
    }
}
