package org.isotherm.damage.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;

/**
 * The global polynomial at one elasticity. The arrays have an entry for each pair of scenario and year, which is NaN
 * where no row has a positive weight.
 *
 * @param coefficients of 1, T and T²
 * @param scaledImpact the mean impact over mean income to the power gamma
 */
public record WorldCurve(
        double gamma, double[] coefficients, double[] temperature, double[] scaledImpact, double[] residual)
        implements Serializable {
    private static final int TERMS = 3;
    private static final double ROOT_OF_RIDGE = 1e-5;

    public double at(double warming) {
        return coefficients[0] + (coefficients[1] + coefficients[2] * warming) * warming;
    }

    static List<WorldCurve> fit(WorldTotals totals, double[] gammas) {
        double[] weight = totals.weight;
        double[] temperature = new double[weight.length];
        Arrays.setAll(temperature, slot -> totals.temperature[slot] / weight[slot]);
        int[] slots = IntStream.range(0, weight.length)
                .filter(slot -> weight[slot] > 0)
                .toArray();
        // The ridge enters as extra rows: added to the normal equations it would vanish beside large weights.
        double[][] design = new double[slots.length + TERMS][TERMS];
        for (int term = 0; term < TERMS; term++) {
            design[slots.length + term][term] = ROOT_OF_RIDGE;
            for (int i = 0; i < slots.length; i++) {
                design[i][term] = Math.sqrt(weight[slots[i]]) * Math.pow(temperature[slots[i]], term);
            }
        }
        DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(design, false)).getSolver();
        List<WorldCurve> curves = new ArrayList<>();
        for (double gamma : gammas) {
            double[] scaled = new double[weight.length];
            Arrays.setAll(
                    scaled,
                    slot -> totals.impact[slot] / weight[slot] / Math.pow(totals.income[slot] / weight[slot], gamma));
            double[] target = new double[design.length];
            Arrays.setAll(target, i -> i < slots.length ? Math.sqrt(weight[slots[i]]) * scaled[slots[i]] : 0);
            WorldCurve curve = new WorldCurve(
                    gamma,
                    solver.solve(new ArrayRealVector(target, false)).toArray(),
                    temperature,
                    scaled,
                    new double[weight.length]);
            if (!Vectors.allFinite(curve.coefficients)) {
                throw new SolveException(
                        "The global polynomial overflows. Check the units of the impacts, temperatures and weights.");
            }
            Arrays.setAll(curve.residual, slot -> scaled[slot] - curve.at(temperature[slot]));
            curves.add(curve);
        }
        return List.copyOf(curves);
    }
}
