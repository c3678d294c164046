package org.isotherm.dice.steps;

import org.isotherm.dice.kernel.Variable;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Money;

/** Declares the columns of DICE's variables. */
final class DiceColumns {
    static final int DOLLAR_YEAR = 2010;
    static final Money PER_TONNE = Money.ofDollars(DOLLAR_YEAR, "per tonne of CO2");

    private DiceColumns() {}

    static ColumnSpec declareVariable(Variable variable) {
        String heading = getHeading(variable);
        return switch (variable) {
            case BACKSTOP_PRICE, CARBON_PRICE -> ColumnSpec.of(variable.column(), heading, PER_TONNE);
            case CAPITAL -> ColumnSpec.of(variable.column(), heading, Money.ofDollars(DOLLAR_YEAR, "trillion"));
            case GROSS_OUTPUT, NET_OUTPUT, CONSUMPTION ->
                ColumnSpec.of(variable.column(), heading, Money.ofDollars(DOLLAR_YEAR, "trillion per year"));
            default -> ColumnSpec.of(variable.column(), heading, variable.unit());
        };
    }

    static String getHeading(Variable variable) {
        return switch (variable) {
            case POPULATION -> "Population";
            case PRODUCTIVITY -> "Productivity";
            case CARBON_INTENSITY -> "Carbon intensity";
            case BACKSTOP_PRICE -> "Backstop price";
            case SAVING -> "Saving";
            case ABATEMENT -> "Abatement";
            case CARBON_PRICE -> "Carbon price";
            case CAPITAL -> "Capital";
            case GROSS_OUTPUT -> "Gross output";
            case DAMAGE_SHARE -> "Damage";
            case ABATEMENT_SHARE -> "Cost of abatement";
            case NET_OUTPUT -> "Net output";
            case CONSUMPTION -> "Consumption";
            case INDUSTRIAL_EMISSIONS -> "Industrial emissions";
            case EMISSIONS -> "Emissions with land use";
            case FOSSIL_USED -> "Fossil carbon used";
            case CARBON_AIR -> "Carbon in the air";
            case CARBON_UPPER -> "Carbon in the upper ocean";
            case CARBON_DEEP -> "Carbon in the deep ocean";
            case FORCING -> "Forcing";
            case WARMING -> "Warming";
            case OCEAN_WARMING -> "Warming of the deep ocean";
            case MARGINAL_UTILITY -> "Marginal utility";
        };
    }
}
