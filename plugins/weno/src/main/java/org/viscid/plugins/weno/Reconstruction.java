package org.viscid.plugins.weno;

import org.viscid.numerics.linear.BandMatrix;

/** One field's limited polynomial in every cell and, on request, their derivatives by the averages. */
final class Reconstruction {
    private final Cells cells;
    private final Candidate[][] candidates;
    private final int field;
    private final Blend blend;
    private final Limiter limiter;

    /** With {@link Cells#MARGIN} more at each end, which wrap round. */
    private final double[] averages;

    private final double[] coefficients;
    private final double[] change = new double[Polynomials.SIZE];
    private double[] derivatives = {};
    private boolean current;

    Reconstruction(Cells cells, Candidate[][] candidates, int field, Range range) {
        this.cells = cells;
        this.candidates = candidates;
        this.field = field;
        blend = new Blend(range.scale() / cells.count());
        limiter = new Limiter(range);
        averages = new double[cells.count() + 2 * Cells.MARGIN];
        coefficients = new double[cells.count() * Polynomials.SIZE];
    }

    /** Follows a state. F and the stable step are asked of the same one in turn, so it may have nothing to do. */
    void update(double[] y, boolean withDerivatives) {
        for (int cell = -Cells.MARGIN; cell < cells.count() + Cells.MARGIN; cell++) {
            double average = y[cells.unknown(cell, field)];
            current &= average == average(cell);
            averages[Cells.MARGIN + cell] = average;
        }
        if (withDerivatives && derivatives.length == 0) {
            derivatives = new double[coefficients.length * Cells.WIDEST];
        }
        if (withDerivatives || !current) {
            for (int cell = 0; cell < cells.count(); cell++) {
                reconstruct(cell, withDerivatives);
            }
        }
        current = true;
    }

    private void reconstruct(int cell, boolean withDerivatives) {
        double[] c = blend.of(candidates[cell], averages, Cells.MARGIN + cell);
        double factor = limiter.factor(c);
        for (int p = 0; p < Polynomials.SIZE; p++) {
            coefficients[cell * Polynomials.SIZE + p] = p == 0 ? c[0] : factor * c[p];
        }
        Candidate widest = candidates[cell][0];
        for (int j = 0; withDerivatives && j < widest.size(); j++) {
            blend.derivative(candidates[cell], widest.offset() + j, change);
            limiter.differentiate(c, change);
            System.arraycopy(change, 0, derivatives, (cell * Cells.WIDEST + j) * Polynomials.SIZE, Polynomials.SIZE);
        }
    }

    double average(int cell) {
        return averages[Cells.MARGIN + cell];
    }

    /** A copy of the coefficients, cell after cell. */
    double[] coefficients() {
        return coefficients.clone();
    }

    /** A combination of the coefficients in the cell {@code shift} places after the index. */
    Reading reading(int shift, double[] basis) {
        return new Reading() {
            @Override
            public double at(int index) {
                return Polynomials.dot(basis, coefficients, cells.wrap(index + shift) * Polynomials.SIZE);
            }

            @Override
            public void addGradient(int index, double factor, BandMatrix matrix, int rowCell, int rowField) {
                int cell = cells.wrap(index + shift);
                Candidate widest = candidates[cell][0];
                for (int j = 0; j < widest.size(); j++) {
                    double partial = Polynomials.dot(basis, derivatives, (cell * Cells.WIDEST + j) * Polynomials.SIZE);
                    cells.add(matrix, rowCell, rowField, index + shift + widest.offset() + j, field, factor * partial);
                }
            }
        };
    }

    /** The slope at a face, less the part that a boundary value adds. */
    Reading slope(FaceSlopes slopes) {
        return new Reading() {
            @Override
            public double at(int face) {
                double[] weights = slopes.weights(face);
                int first = slopes.first(face);
                double sum = 0;
                for (int j = 0; j < weights.length; j++) {
                    sum += weights[j] * average(first + j);
                }
                return sum;
            }

            @Override
            public void addGradient(int face, double factor, BandMatrix matrix, int rowCell, int rowField) {
                double[] weights = slopes.weights(face);
                for (int j = 0; j < weights.length; j++) {
                    cells.add(matrix, rowCell, rowField, slopes.first(face) + j, field, factor * weights[j]);
                }
            }
        };
    }
}
