package org.isotherm.data.steps.recipe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.numerics.Quantiles;

/** Infers the scale of an output column from its name, the file's indicator name or code, and its values. */
final class OutputScaleDetector {
    private static final Pattern LOGARITHM_NAME =
            Pattern.compile("(?i)(ln|log|l(?=r?gdp)).*|.*(_|\\b)(ln|log)(_|\\b).*");
    private static final Pattern LOG_DIFFERENCE_NAME =
            Pattern.compile("(?i)(^|[^a-z])(d|Δ|diff|delta)[_. ]?(ln|log|l(?=r?gdp))|log.?diff");
    /** The World Bank's codes end in ZG, and FRED's in PCH, PCA or PC1. */
    private static final Pattern PERCENT_GROWTH_NAME = Pattern.compile(
            "(?i)\\.ZG\\b|_R?PC[HA1]\\b|annual %|(%|percent|pct).?(change|chg|growth)|growth.*(%|percent|pct)");

    private static final Pattern GROWTH_NAME =
            Pattern.compile("(?i)growth|wachstum|croissance|crecimiento|(^|_)(gr?|yoy)(_|$)");

    /** The median of a logarithm of output, and that of a growth rate in percent, are below this. */
    private static final double MAX_MEDIAN = 40;
    /** Median growth below this is a fraction, and above it percent. */
    private static final double MAX_MEDIAN_FRACTION = 0.2;
    /**
     * A level or its logarithm changes by less than this share of itself in a typical period; a growth rate by more.
     */
    private static final double MAX_RELATIVE_CHANGE = 0.2;

    private static final double MAX_FACTOR_DISTANCE = 0.1;
    private static final int MIN_CHANGE_COUNT = 5;

    private OutputScaleDetector() {}

    /** {@code key} lists the country column, if any, and then the columns that order the periods. */
    static OutputScale detect(Columns columns, String name, List<String> key) {
        double[] values = columns.rows().numbers(name);
        double median = computeMedianMagnitude(values);
        List<String> descriptions = columns.listDescriptions(name);
        boolean isPercentGrowth = descriptions.stream().anyMatch(PERCENT_GROWTH_NAME.asPredicate());
        boolean isLogDifference = LOG_DIFFERENCE_NAME.matcher(name).find();
        boolean isLogarithm = LOGARITHM_NAME.matcher(name).matches();
        boolean isNamedGrowth =
                isPercentGrowth || isLogDifference || descriptions.stream().anyMatch(GROWTH_NAME.asPredicate());
        double[] changes = computeChanges(columns.rows(), values, key);
        boolean isVolatile =
                changes.length >= MIN_CHANGE_COUNT && computeMedianMagnitude(changes) > MAX_RELATIVE_CHANGE * median;
        if (median >= MAX_MEDIAN || !isNamedGrowth && !isVolatile) {
            return !isLogarithm
                    ? OutputScale.LEVEL
                    : median < MAX_MEDIAN ? OutputScale.LOGARITHM : OutputScale.PERCENT_LOGARITHM;
        }
        boolean isFraction = !isPercentGrowth && median < MAX_MEDIAN_FRACTION;
        if (isLogDifference || isLogarithm) {
            return isFraction ? OutputScale.LOG_DIFFERENCE : OutputScale.PERCENT_LOG_DIFFERENCE;
        }
        if (!isPercentGrowth && !isVolatile && Math.abs(median - 1) < MAX_FACTOR_DISTANCE) {
            return OutputScale.GROWTH_FACTOR;
        }
        return isFraction ? OutputScale.FRACTION_GROWTH : OutputScale.PERCENT_GROWTH;
    }

    /**
     * Returns the differences between neighbours in the order of {@code key}. The few between countries move no median.
     */
    private static double[] computeChanges(Table rows, double[] values, List<String> key) {
        Comparator<Integer> order = key.stream()
                .map(rows::get)
                .map(OutputScaleDetector::createComparator)
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        double[] sorted = IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row]))
                .boxed()
                .sorted(order)
                .mapToDouble(row -> values[row])
                .toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(index -> sorted[index] - sorted[index - 1])
                .toArray();
    }

    private static Comparator<Integer> createComparator(Column column) {
        return column instanceof NumberColumn numbers
                ? Comparator.comparingDouble(row -> numbers.values()[row])
                : Comparator.comparing(column::text);
    }

    private static double computeMedianMagnitude(double[] values) {
        return Quantiles.LINEAR.of(
                Arrays.stream(values)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .sorted()
                        .toArray(),
                0.5);
    }
}
