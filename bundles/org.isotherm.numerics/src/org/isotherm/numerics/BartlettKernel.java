package org.isotherm.numerics;

import java.util.List;

/** The long-run covariance behind Newey-West and Driscoll-Kraay standard errors. */
public final class BartlettKernel {
    private BartlettKernel() {}

    /**
     * The sum of a[t] b[u] over all periods at most {@code lags} apart, weighted by 1 - |t - u| / (lags + 1). The
     * arrays follow the calendar, with zeros in periods that have no data.
     */
    public static double covariance(double[] a, double[] b, int lags) {
        double sum = Vectors.dot(a, b);
        for (int lag = 1; lag <= lags; lag++) {
            double products = 0;
            for (int t = lag; t < a.length; t++) {
                products += a[t] * b[t - lag] + a[t - lag] * b[t];
            }
            sum += (1 - lag / (lags + 1.0)) * products;
        }
        return sum;
    }

    /** The same for each pair of some series. */
    public static double[][] covariances(List<double[]> series, int lags) {
        double[][] matrix = new double[series.size()][series.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = covariance(series.get(i), series.get(j), lags);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /** Newey and West's (1994) rule of thumb. */
    public static int automaticLags(int periods) {
        return (int) (4 * Math.pow(periods / 100.0, 2.0 / 9));
    }
}
