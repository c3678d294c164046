package org.isotherm.data.steps.recipe;

import java.util.Arrays;
import java.util.List;

/** The scale of a file's output column, with the formula that converts it to 100 times a logarithm or its change. */
enum OutputScale {
    LEVEL("a level", "100 * ln(%s)", 0),
    LOGARITHM("a natural logarithm", "100 * %s", Double.NEGATIVE_INFINITY),
    PERCENT_LOGARITHM("100 times a logarithm", "%s", Double.NEGATIVE_INFINITY),
    PERCENT_GROWTH("a growth rate in percent", "100 * ln(1 + %s / 100)", -100),
    FRACTION_GROWTH("a growth rate as a fraction", "100 * ln(1 + %s)", -1),
    GROWTH_FACTOR("a growth factor", "100 * ln(%s)", 0),
    LOG_DIFFERENCE("a log difference", "100 * %s", Double.NEGATIVE_INFINITY),
    PERCENT_LOG_DIFFERENCE("100 times a log difference", "%s", Double.NEGATIVE_INFINITY);

    private final String label;
    private final String formula;
    private final double lowerBound;

    OutputScale(String label, String formula, double lowerBound) {
        this.label = label;
        this.formula = formula;
        this.lowerBound = lowerBound;
    }

    /** Offers every scale as the choice {@code scale}, and returns the chosen one. */
    static OutputScale choose(Guesses guesses, OutputScale guess) {
        List<String> labels = Arrays.stream(values()).map(OutputScale::getLabel).toList();
        return values()[labels.indexOf(guesses.choose("scale", "Its values are", labels, guess.label))];
    }

    String getLabel() {
        return label;
    }

    String createFormula(String column) {
        return formula.formatted(Guesses.inFormula(column));
    }

    /** The formula is defined only for values above this. */
    double getLowerBound() {
        return lowerBound;
    }

    boolean isGrowth() {
        return this != LEVEL && this != LOGARITHM && this != PERCENT_LOGARITHM;
    }
}
