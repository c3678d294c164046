package org.isotherm.numerics;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Draws jointly normal errors with mean 0 whose weighted sum is a given number of its own standard deviations. */
public final class JointNormal {
    private final RealMatrix root;
    private final double[] weights;
    private final double[] withSum;
    private final double sumDeviation;

    /** The covariance may be singular. */
    public JointNormal(double[][] covariance) {
        this(covariance, DoubleStream.generate(() -> 1).limit(covariance.length).toArray());
    }

    public JointNormal(double[][] covariance, double[] weights) {
        this.weights = weights;
        RealMatrix matrix = MatrixUtils.createRealMatrix(covariance);
        SingularValueDecomposition parts = new SingularValueDecomposition(matrix);
        root = parts.getU()
                .multiply(MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(parts.getSingularValues()).map(Math::sqrt).toArray()));
        withSum = matrix.operate(weights);
        sumDeviation = Math.sqrt(Math.max(0, Vectors.dot(weights, withSum)));
    }

    /** A free draw, moved along its regression on the sum until the sum is as asked. */
    public double[] draw(double deviation, DoubleSupplier normals) {
        double[] errors = root.operate(
                DoubleStream.generate(normals).limit(withSum.length).toArray());
        if (sumDeviation > 0) {
            Vectors.addScaled(
                    errors, (deviation - Vectors.dot(weights, errors) / sumDeviation) / sumDeviation, withSum);
        }
        return errors;
    }
}
