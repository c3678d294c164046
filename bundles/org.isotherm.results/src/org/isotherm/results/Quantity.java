package org.isotherm.results;

import java.util.Optional;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.SolveException;

/**
 * A headline figure.
 *
 * @param name as scripts find it in {@code summary.csv}, and as comparisons match it
 * @param unit as {@code summary.csv} has it
 * @param money empty unless the value is monetary
 * @param definition what a reader must know to quote it, or empty
 * @param rowName its text in the {@code (quantity)} column of a comparison's CSV file, which nothing compares
 */
public record Quantity(
        String name,
        String label,
        double value,
        String unit,
        Optional<Money> money,
        Optional<Interval> interval,
        String definition,
        String rowName) {
    /**
     * A range of uncertainty.
     *
     * @param level its probability in percent
     * @param label such as "95 %" or "90 % of draws"
     */
    public record Interval(double lower, double upper, double level, String label) {}

    public Quantity {
        if (!Double.isFinite(value)) {
            throw new SolveException("'" + label + "' has no finite value at these settings.");
        }
    }

    /** A {@code unit} whose first token is "$" denotes dollars of an unknown year, as add-ons write it. */
    public static Quantity of(String name, String label, double value, String unit) {
        return new Quantity(name, label, value, unit, parseMoney(unit), Optional.empty(), "", label);
    }

    public static Quantity of(String name, String label, double value, Money money) {
        return new Quantity(name, label, value, money.formatUnit(), Optional.of(money), Optional.empty(), "", label);
    }

    private static Optional<Money> parseMoney(String unit) {
        String[] tokens = unit.split(" ", 2);
        return tokens[0].equals(Money.DOLLAR)
                ? Optional.of(Money.ofDollars(tokens.length == 2 ? tokens[1] : ""))
                : Optional.empty();
    }

    /** The limits may come in either order. */
    public Quantity within(double limit, double otherLimit, Confidence level) {
        return within(limit, otherLimit, level, level.label());
    }

    /** For an interval whose label states more than its level, such as "90 % of draws". */
    public Quantity within(double limit, double otherLimit, Confidence level, String intervalLabel) {
        Interval range =
                new Interval(Math.min(limit, otherLimit), Math.max(limit, otherLimit), level.percent(), intervalLabel);
        return new Quantity(name, label, value, unit, money, Optional.of(range), definition, rowName);
    }

    public Quantity defined(String text) {
        return new Quantity(name, label, value, unit, money, interval, text, rowName);
    }

    public Quantity withLabel(String newLabel) {
        return new Quantity(name, newLabel, value, unit, money, interval, definition, newLabel);
    }

    /** For a statistic of {@code other}, such as its mean over draws. */
    public Quantity withUnitOf(Quantity other) {
        return new Quantity(name, label, value, other.unit, other.money, interval, definition, rowName);
    }

    public Quantity listedAs(String row) {
        return new Quantity(name, label, value, unit, money, interval, definition, row);
    }

    /** Whether views show the definition beside the value, which for money states its year and discounting. */
    public boolean requiresDefinition() {
        return money.isPresent() && !definition.isEmpty();
    }

    /** Returns the unit for a heading or an axis, which for money includes its year. */
    public String formatDatedUnit() {
        return money.map(Money::formatDatedUnit).orElse(unit);
    }

    /** The value, rounded for people. */
    public String valueText() {
        return Numbers.rounded(value, 6);
    }

    /** Such as "95 %: -3.1 to 1.2", or empty. */
    public String intervalText() {
        return interval.map(range ->
                        range.label + ": " + Numbers.rounded(range.lower, 4) + " to " + Numbers.rounded(range.upper, 4))
                .orElse("");
    }
}
