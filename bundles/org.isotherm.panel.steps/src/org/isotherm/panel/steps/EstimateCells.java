package org.isotherm.panel.steps;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.DoubleStream;
import org.isotherm.numerics.Numbers;
import org.isotherm.panel.regression.Estimate;

/**
 * Formats the estimates of a regression table. Its columns also contain settings, so they are left-aligned text, and
 * leading no-break spaces align the decimal points.
 *
 * @param decimalCount of every estimate and standard error of one term
 * @param integerWidth the width before the decimal point, in spaces
 */
record EstimateCells(int decimalCount, int integerWidth) {
    static final String NOTE =
            "Standard errors are in parentheses. Stars mark two-sided p-values: * p<0.1, ** p<0.05, *** p<0.01.";

    /** A digit or a minus sign is about as wide as this many spaces, and a parenthesis as one. */
    private static final int DIGIT_WIDTH = 2;

    /** Shows at least three digits of the term's largest estimate, and two of its smallest standard error. */
    static EstimateCells of(Collection<Estimate> termEstimates, int integerWidth) {
        double maxValue = termEstimates.stream()
                .mapToDouble(estimate -> Math.abs(estimate.value()))
                .max()
                .orElse(0);
        int errorDecimalCount = termEstimates.stream()
                .mapToInt(estimate -> countDecimals(estimate.error(), 2))
                .max()
                .orElse(0);
        return new EstimateCells(Math.max(countDecimals(maxValue, 3), errorDecimalCount), integerWidth);
    }

    /** Returns a width that fits a minus sign and the integer part of every estimate and standard error. */
    static int computeIntegerWidth(Collection<Estimate> estimates) {
        return DIGIT_WIDTH
                + estimates.stream()
                        .flatMapToDouble(estimate -> DoubleStream.of(estimate.value(), estimate.error()))
                        .filter(Double::isFinite)
                        .mapToObj(value -> formatDecimal(Math.abs(value), 0))
                        .mapToInt(EstimateCells::measureInteger)
                        .max()
                        .orElse(0);
    }

    static String formatCsvValue(Estimate estimate) {
        return Numbers.rounded(estimate.value(), 3).replaceFirst("^-", "−") + formatStars(estimate);
    }

    static String formatCsvError(Estimate estimate) {
        return Double.isNaN(estimate.error()) ? "" : "(" + Numbers.rounded(estimate.error(), 3) + ")";
    }

    String formatValue(Estimate estimate) {
        String number = formatDecimal(estimate.value(), decimalCount);
        return createPadding(measureInteger(number)) + number + formatStars(estimate);
    }

    String formatError(Estimate estimate) {
        if (Double.isNaN(estimate.error())) {
            return "";
        }
        String number = formatDecimal(estimate.error(), decimalCount);
        return createPadding(1 + measureInteger(number)) + "(" + number + ")";
    }

    static String formatDecimal(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString()
                .replace('-', '−');
    }

    private String createPadding(int occupiedWidth) {
        return "\u00a0".repeat(Math.max(0, integerWidth - occupiedWidth));
    }

    private static int measureInteger(String number) {
        return DIGIT_WIDTH * (number + ".").indexOf('.');
    }

    private static int countDecimals(double magnitude, int significantDigits) {
        return magnitude > 0 ? Math.max(0, significantDigits - 1 - (int) Math.floor(Math.log10(magnitude))) : 0;
    }

    private static String formatStars(Estimate estimate) {
        return "*".repeat((int) DoubleStream.of(0.1, 0.05, 0.01)
                .filter(level -> estimate.probability() < level)
                .count());
    }
}
