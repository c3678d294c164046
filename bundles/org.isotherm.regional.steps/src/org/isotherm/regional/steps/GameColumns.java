package org.isotherm.regional.steps;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.regional.game.Variable;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Money;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Figure;

/**
 * Declares the columns that several of the game's tables share.
 *
 * @param priceYear the year of the calibration's prices; empty if the study does not state it
 */
record GameColumns(OptionalInt priceYear) {
    /** Not a country column, since a region such as NAM may have the ISO code of an unrelated country as its name. */
    static final ColumnSpec REGION = ColumnSpec.ofKey("region", "Region");

    private static final int MAX_EXCERPT_ROWS = 60;
    private static final int[] EXCERPT_YEARS = {2005, 2055, 2105};

    ColumnSpec declareVariable(Variable variable) {
        String qualifier = switch (variable) {
            case OUTPUT, CONSUMPTION, INVESTMENT, HEALTH_COST -> "trillion per year";
            case CAPITAL -> "trillion";
            case CONSUMPTION_PER_HEAD -> "10,000 per year";
            case SOCIAL_COST, CARBON_PRICE -> "per tonne of carbon";
            case AEROSOL_PRICE -> "per tonne of sulphur";
            default -> "";
        };
        return qualifier.isEmpty()
                ? ColumnSpec.of(variable.column(), variable.label(), variable.unit())
                : ColumnSpec.of(variable.column(), variable.label(), createMoney(qualifier));
    }

    /** Declares {@code otherColumns} and a column for each variable. */
    List<ColumnSpec> declareVariables(ColumnSpec... otherColumns) {
        return Stream.concat(
                        Stream.of(otherColumns), Stream.of(Variable.values()).map(this::declareVariable))
                .toList();
    }

    Money createMoney(String qualifier) {
        return priceYear.isPresent() ? Money.ofDollars(priceYear.getAsInt(), qualifier) : Money.ofDollars(qualifier);
    }

    /** Returns the values of a figure whose categories or series are regions. {@code unit} may be empty. */
    static ResultTable tabulateFigure(Figure figure, String unit) {
        ResultTable values = ResultTable.of(figure);
        return new ResultTable(
                values.name(),
                values.title(),
                values.table(),
                values.columns().stream()
                        .map(column -> column.role() == ColumnSpec.Role.DESCRIPTION
                                ? column.withHeading(REGION.heading())
                                : column.withUnit(unit))
                        .toList());
    }

    /** Selects the rows of the years of the paper's Table 2 for the report. */
    static ResultTable selectKeyYears(ResultTable table) {
        double[] years = table.table().numbers("year");
        Set<Integer> rows = IntStream.range(0, years.length)
                .filter(row -> IntStream.of(EXCERPT_YEARS).anyMatch(year -> year == years[row]))
                .limit(MAX_EXCERPT_ROWS)
                .boxed()
                .collect(Collectors.toSet());
        return table.withExcerpt(rows::contains);
    }
}
