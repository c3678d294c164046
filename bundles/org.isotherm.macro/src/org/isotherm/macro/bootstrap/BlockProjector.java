package org.isotherm.macro.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.projection.Design;
import org.isotherm.numerics.Cholesky;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;

/**
 * Estimates every horizon for a block of draws at once. Each cross product is an array over the draws. Those of the
 * regressors are updated from one horizon to the next, and the regressors that all draws share are factored only once
 * for each horizon.
 */
final class BlockProjector {
    // A regressor is dropped when less than this share of its sum of squares is new.
    private static final double LEAST_NEW_SHARE = 1e-11;

    private record Horizon(BitSet rows, Cholesky fixedFactor) {}

    private final int[] cells;
    private final List<GrowthSimulation.Varying> varying;
    private final List<double[]> basis = new ArrayList<>();
    private final List<Horizon> horizons = new ArrayList<>();

    BlockProjector(GrowthSimulation simulation, int lastHorizon) {
        Design design = simulation.design();
        cells = design.cells();
        varying = simulation.varying();
        // An orthonormal basis keeps the normal equations well conditioned, whatever the units of the data.
        for (double[] column : simulation.fixedColumns(design)) {
            double[] rest = new LeastSquares(basis).fit(column).residuals();
            if (Vectors.norm(rest) > LeastSquares.COLLINEARITY * Vectors.norm(column)) {
                basis.add(Vectors.scaled(rest, 1 / Vectors.norm(rest)));
            }
        }
        for (int h = 0; h <= lastHorizon; h++) {
            int[] rows = Cells.present(design.outcome(h));
            List<double[]> columns = Cells.at(basis, rows);
            double[][] products = columns.stream()
                    .map(a ->
                            columns.stream().mapToDouble(b -> Vectors.dot(a, b)).toArray())
                    .toArray(double[][]::new);
            horizons.add(new Horizon(
                    Arrays.stream(rows).collect(BitSet::new, BitSet::set, BitSet::or),
                    new Cholesky(products, Cells.constant(basis.size(), LEAST_NEW_SHARE))));
        }
    }

    /** Entry [h][draw] of the response. */
    double[][] estimate(GrowthSimulation.Paths paths, Progress progress) {
        int count = varying.getFirst().at(paths, cells[0]).length;
        int fixed = basis.size();
        // Row i holds the products of varying regressor i, or last of the outcome, with the basis and the regressors up
        // to it.
        double[][][] products = new double[varying.size() + 1][][];
        double[][][] work = new double[products.length][][];
        for (int i = 0; i < products.length; i++) {
            products[i] = new double[fixed + Math.min(i + 1, varying.size())][count];
            work[i] = new double[products[i].length][count];
        }
        double[][] responses = new double[horizons.size()][];
        double[][] outcomes = new double[cells.length][count];
        BitSet counted = new BitSet();
        for (int h = 0; h < responses.length; h++) {
            progress.checkCancelled();
            BitSet rows = horizons.get(h).rows;
            for (int row = 0; row < cells.length; row++) {
                for (int i = 0; rows.get(row) != counted.get(row) && i < varying.size(); i++) {
                    accumulate(products[i], varying.get(i).at(paths, cells[row]), rows.get(row) ? 1 : -1, paths, row);
                }
            }
            multiplyOutcome(products[varying.size()], h, paths, outcomes);
            counted = rows;
            responses[h] = solve(products, work, horizons.get(h).fixedFactor);
            if (!Vectors.allFinite(responses[h])) {
                throw new SolveException(
                        "In some draws the shock's effect at horizon " + h
                                + " cannot be estimated: the shock is collinear, or growth explodes. Use fewer lags or more years.");
            }
        }
        return responses;
    }

    /** The outcome is new at each horizon, so most of the time goes here. {@code work} has a series for each row. */
    private void multiplyOutcome(double[][] products, int h, GrowthSimulation.Paths paths, double[][] work) {
        int[] rows = horizons.get(h).rows.stream().toArray();
        for (int i = 0; i < rows.length; i++) {
            subtract(paths.level()[cells[rows[i]] + h], paths.level()[cells[rows[i]] - 1], work[i]);
        }
        List<double[]> outcome = Arrays.asList(work);
        double[][] regressor = new double[rows.length][];
        for (int j = 0; j < products.length; j++) {
            Arrays.fill(products[j], 0);
            if (j < basis.size()) {
                Vectors.addCombination(products[j], Cells.at(basis.get(j), rows), outcome);
            } else {
                for (int i = 0; i < rows.length; i++) {
                    regressor[i] = varying.get(j - basis.size()).at(paths, cells[rows[i]]);
                }
                addAllProducts(products[j], regressor, work);
            }
        }
    }

    private static void addAllProducts(double[] sums, double[][] first, double[][] second) {
        for (int i = 0; i + 1 < first.length; i += 2) {
            double[] a = first[i];
            double[] b = second[i];
            double[] c = first[i + 1];
            double[] d = second[i + 1];
            for (int draw = 0; draw < sums.length; draw++) {
                sums[draw] += a[draw] * b[draw] + c[draw] * d[draw];
            }
        }
        if (first.length % 2 == 1) {
            addProducts(sums, 1, first[first.length - 1], second[first.length - 1]);
        }
    }

    private static void subtract(double[] a, double[] b, double[] difference) {
        for (int draw = 0; draw < difference.length; draw++) {
            difference[draw] = a[draw] - b[draw];
        }
    }

    private void accumulate(double[][] products, double[] values, double sign, GrowthSimulation.Paths paths, int row) {
        for (int j = 0; j < basis.size(); j++) {
            Vectors.addScaled(products[j], sign * basis.get(j)[row], values);
        }
        for (int j = basis.size(); j < products.length; j++) {
            addProducts(products[j], sign, values, varying.get(j - basis.size()).at(paths, cells[row]));
        }
    }

    /**
     * Continues the Cholesky factor through the varying regressors. The shock is the last, so it needs no back
     * substitution.
     */
    private double[] solve(double[][][] products, double[][][] factor, Cholesky fixedFactor) {
        int fixed = basis.size();
        for (int i = 0; i < products.length; i++) {
            for (int j = 0; j < products[i].length; j++) {
                double[] entry = factor[i][j];
                System.arraycopy(products[i][j], 0, entry, 0, entry.length);
                if (j < fixed) {
                    for (int k = 0; k < j; k++) {
                        Vectors.addScaled(entry, -fixedFactor.entry(j, k), factor[i][k]);
                    }
                    scale(entry, fixedFactor.kept(j) ? 1 / fixedFactor.entry(j, j) : 0);
                    continue;
                }
                for (int k = 0; k < j; k++) {
                    addProducts(entry, -1, factor[i][k], factor[j - fixed][k]);
                }
                if (j - fixed == i) {
                    invertPivots(entry, products[i][j], i == varying.size() - 1 ? Double.NaN : 0);
                } else {
                    multiply(entry, factor[j - fixed][j]);
                }
            }
        }
        int shock = fixed + varying.size() - 1;
        double[] response = factor[varying.size()][shock].clone();
        multiply(response, factor[varying.size() - 1][shock]);
        return response;
    }

    private static void invertPivots(double[] pivots, double[] squares, double ifCollinear) {
        for (int draw = 0; draw < pivots.length; draw++) {
            pivots[draw] = pivots[draw] > LEAST_NEW_SHARE * squares[draw] ? 1 / Math.sqrt(pivots[draw]) : ifCollinear;
        }
    }

    private static void addProducts(double[] sums, double sign, double[] a, double[] b) {
        for (int draw = 0; draw < sums.length; draw++) {
            sums[draw] += sign * a[draw] * b[draw];
        }
    }

    private static void multiply(double[] values, double[] factors) {
        for (int draw = 0; draw < values.length; draw++) {
            values[draw] *= factors[draw];
        }
    }

    private static void scale(double[] values, double factor) {
        for (int draw = 0; draw < values.length; draw++) {
            values[draw] *= factor;
        }
    }
}
