package org.isotherm.dice.kernel;

import java.util.Locale;

/** What a run gives for each period. Stocks are dated at its start, and flows are yearly. */
public enum Variable {
    POPULATION("million people"),
    PRODUCTIVITY("index"),
    CARBON_INTENSITY("GtCO2 per trillion 2010 USD"),
    BACKSTOP_PRICE("2010 USD per tonne of CO2"),
    SAVING("share of net output"),
    ABATEMENT("share of industrial emissions"),
    CARBON_PRICE("2010 USD per tonne of CO2"),
    CAPITAL("trillion 2010 USD"),
    GROSS_OUTPUT("trillion 2010 USD per year"),
    DAMAGE_SHARE("share of gross output"),
    ABATEMENT_SHARE("share of gross output"),
    NET_OUTPUT("trillion 2010 USD per year"),
    CONSUMPTION("trillion 2010 USD per year"),
    INDUSTRIAL_EMISSIONS("GtCO2 per year"),
    EMISSIONS("GtCO2 per year"),
    FOSSIL_USED("GtC"),
    CARBON_AIR("GtC"),
    CARBON_UPPER("GtC"),
    CARBON_DEEP("GtC"),
    FORCING("W/m²"),
    WARMING("°C above 1900"),
    OCEAN_WARMING("°C above 1900"),
    MARGINAL_UTILITY("discounted welfare per trillion 2010 USD a year");

    private final String unit;

    Variable(String unit) {
        this.unit = unit;
    }

    public String unit() {
        return unit;
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
