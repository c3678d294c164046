package org.isotherm.panel.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;

/**
 * A regression with absorbed effects. An effect or a cluster is a column, or columns joined by ':'.
 *
 * @param sample a condition, which is applied after lags are taken
 */
public record Specification(
        String unit,
        String time,
        String outcome,
        List<String> terms,
        List<String> effects,
        Trend trend,
        Optional<String> weight,
        Optional<String> sample,
        Errors errors,
        boolean keepsSingletons) {
    /** A polynomial in time for each level of {@code by}, which joins the effects unless the degree is 0. */
    public record Trend(int degree, String by) {
        public Trend {
            new Checks().between("trend", degree, 0, 2).orThrow();
        }
    }

    /** The effects, after that of the trends if there are any. */
    public List<String> absorbed() {
        return Stream.concat(Stream.of(trend.by).filter(_ -> trend.degree > 0), effects.stream())
                .distinct()
                .toList();
    }

    /** The first is the one that a bootstrap draws. */
    List<String> clusters() {
        return errors instanceof Errors.Clustered clustered ? clustered.by() : List.of(unit);
    }
}
