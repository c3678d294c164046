package org.isotherm.numerics;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        // Four partial sums, so that the processor can overlap the additions.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Adds {@code factor} times {@code source} to {@code target}. */
    public static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Adds each source times its factor to {@code target}. Four at a time read and write the target only once. */
    public static void addCombination(double[] target, double[] factors, List<double[]> sources) {
        int j = 0;
        for (; j + 4 <= factors.length; j += 4) {
            double[] a = sources.get(j);
            double[] b = sources.get(j + 1);
            double[] c = sources.get(j + 2);
            double[] d = sources.get(j + 3);
            double timesA = factors[j];
            double timesB = factors[j + 1];
            double timesC = factors[j + 2];
            double timesD = factors[j + 3];
            for (int i = 0; i < target.length; i++) {
                target[i] += timesA * a[i] + timesB * b[i] + (timesC * c[i] + timesD * d[i]);
            }
        }
        for (; j < factors.length; j++) {
            addScaled(target, factors[j], sources.get(j));
        }
    }

    public static double[] scaled(double[] values, double factor) {
        double[] result = new double[values.length];
        addScaled(result, factor, values);
        return result;
    }

    /** The numbers first, first + 1, and so on. */
    public static double[] sequence(double first, int count) {
        double[] result = new double[count];
        Arrays.setAll(result, i -> first + i);
        return result;
    }

    /** The sums of a[j] b[h - j] over j, for every h of {@code a}; {@code b} is zero past its end. */
    public static double[] convolve(double[] a, double[] b) {
        double[] result = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            int count = Math.min(b.length, a.length - j);
            for (int s = 0; s < count; s++) {
                result[j + s] += a[j] * b[s];
            }
        }
        return result;
    }

    public static boolean allFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The product of each column with one vector, which may be shorter. Four columns at a time read the vector once.
     */
    public static double[] dots(List<double[]> columns, double[] vector) {
        double[] sums = new double[columns.size()];
        int i = 0;
        for (; i + 4 <= sums.length; i += 4) {
            double[] a = columns.get(i);
            double[] b = columns.get(i + 1);
            double[] c = columns.get(i + 2);
            double[] d = columns.get(i + 3);
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int row = 0; row < vector.length; row++) {
                sumA += a[row] * vector[row];
                sumB += b[row] * vector[row];
                sumC += c[row] * vector[row];
                sumD += d[row] * vector[row];
            }
            sums[i] = sumA;
            sums[i + 1] = sumB;
            sums[i + 2] = sumC;
            sums[i + 3] = sumD;
        }
        for (; i < sums.length; i++) {
            sums[i] = dot(vector, columns.get(i));
        }
        return sums;
    }

    /** The sum of one or more arrays of equal length. */
    public static double[] sum(double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (double[] row : rows) {
            addScaled(sum, 1, row);
        }
        return sum;
    }
}
