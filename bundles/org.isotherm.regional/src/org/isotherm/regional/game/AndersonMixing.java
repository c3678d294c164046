package org.isotherm.regional.game;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.isotherm.numerics.Vectors;

/** Speeds a fixed-point iteration up by the mix of its last proposals whose steps come nearest to cancelling. */
final class AndersonMixing {
    private static final int MEMORY = 5;
    private static final double RIDGE = 1e-10;

    private final Controls controls;
    private final double[][] stepChanges;
    private final double[][] proposalChanges;
    private final double[][] products = new double[MEMORY][MEMORY];
    private final double[] lastStep;
    private final double[] lastProposal;
    private int seen;

    AndersonMixing(Controls controls) {
        this.controls = controls;
        int size = controls.current.length;
        stepChanges = new double[MEMORY][size];
        proposalChanges = new double[MEMORY][size];
        lastStep = new double[size];
        lastProposal = new double[size];
    }

    void forget() {
        seen = 0;
    }

    /** Moves the controls to the mix, and overwrites their proposal. */
    void move() {
        double[] proposal = controls.proposal;
        int slot = Math.floorMod(seen - 1, MEMORY);
        double[] stepChange = stepChanges[slot];
        double[] proposalChange = proposalChanges[slot];
        for (int i = 0; i < proposal.length; i++) {
            double step = proposal[i] - controls.current[i];
            stepChange[i] = step - lastStep[i];
            proposalChange[i] = proposal[i] - lastProposal[i];
            lastStep[i] = step;
            lastProposal[i] = proposal[i];
        }
        int used = Math.min(seen++, MEMORY);
        if (used > 0) {
            double[] right = new double[used];
            for (int k = 0; k < used; k++) {
                products[slot][k] = Vectors.dot(stepChange, stepChanges[k]) * (k == slot ? 1 + RIDGE : 1);
                products[k][slot] = products[slot][k];
                right[k] = Vectors.dot(stepChanges[k], lastStep);
            }
            double[] mix = solve(right);
            for (int k = 0; k < mix.length; k++) {
                Vectors.addScaled(proposal, -mix[k], proposalChanges[k]);
            }
        }
        controls.moveTo(proposal);
    }

    /** The weights of the mix, or none if the changes are collinear. */
    private double[] solve(double[] right) {
        double[][] matrix = new double[right.length][];
        Arrays.setAll(matrix, row -> Arrays.copyOf(products[row], right.length));
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL).getSolver();
        double[] mix = solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(right, false)).toArray()
                : new double[0];
        return Vectors.allFinite(mix) ? mix : new double[0];
    }
}
