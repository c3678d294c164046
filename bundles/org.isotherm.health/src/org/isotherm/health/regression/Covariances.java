package org.isotherm.health.regression;

import java.util.Collection;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.isotherm.numerics.Vectors;

/** Arithmetic on covariance matrices. */
public final class Covariances {
    private Covariances() {}

    public static double[] standardErrors(double[][] covariance) {
        return IntStream.range(0, covariance.length)
                .mapToDouble(j -> Math.sqrt(covariance[j][j]))
                .toArray();
    }

    /** The standard error of the sum of the terms times these weights. */
    public static double standardError(double[][] covariance, double[] weights) {
        return Math.sqrt(Math.max(0, transformed(new double[][] {weights}, covariance)[0][0]));
    }

    /** The covariance of the terms after a linear map. */
    static double[][] transformed(double[][] map, double[][] covariance) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(map);
        return matrix.multiply(MatrixUtils.createRealMatrix(covariance))
                .multiply(matrix.transpose())
                .getData();
    }

    /** The sum of the vectors' outer products, times a factor. */
    public static double[][] outerProducts(Collection<double[]> vectors, double factor) {
        int size = vectors.iterator().next().length;
        double[][] sum = new double[size][size];
        for (double[] vector : vectors) {
            for (int j = 0; j < size; j++) {
                Vectors.addScaled(sum[j], factor * vector[j], vector);
            }
        }
        return sum;
    }
}
