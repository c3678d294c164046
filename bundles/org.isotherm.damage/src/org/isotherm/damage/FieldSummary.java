package org.isotherm.damage;

import java.util.Arrays;
import java.util.List;
import org.isotherm.numerics.Quantiles;

/** The distribution of one field over the curves that have it. What cannot be computed is NaN. */
public record FieldSummary(double mean, double median, double deviation, double least, double most, int count) {
    /** The fields that the Lab summarises. */
    public static final List<Field> FIELDS =
            List.of(Field.ALPHA, Field.BETA, Field.RHO, Field.ZETA, Field.ETA, Field.RSQR1, Field.RSQR2);

    public static FieldSummary of(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        int count = sorted.length;
        if (count == 0) {
            return new FieldSummary(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
        }
        double mean = Arrays.stream(sorted).sum() / count;
        double squares = Arrays.stream(sorted)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new FieldSummary(
                mean,
                Quantiles.LINEAR.of(sorted, 0.5),
                Math.sqrt(squares / (count - 1)),
                sorted[0],
                sorted[count - 1],
                count);
    }
}
