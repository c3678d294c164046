package org.isotherm.results.figure;

import java.util.List;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Percentiles;

/** A range around each value of a series, with a label such as "95 %". */
public record Band(String label, double[] lower, double[] upper) {
    public static Band of(Confidence level, List<Percentiles> ranges) {
        return new Band(
                level.label(),
                ranges.stream().mapToDouble(Percentiles::lower).toArray(),
                ranges.stream().mapToDouble(Percentiles::upper).toArray());
    }
}
