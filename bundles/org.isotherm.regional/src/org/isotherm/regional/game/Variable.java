package org.isotherm.regional.game;

/** What a solution gives for each region and period. */
public enum Variable {
    POPULATION("population", "Population", "100 million people"),
    OUTPUT("output", "Output", "trillion USD per year"),
    CAPITAL("capital", "Capital", "trillion USD"),
    LABOUR("labour", "Labour", "100 million people"),
    CONSUMPTION("consumption", "Consumption", "trillion USD per year"),
    CONSUMPTION_PER_HEAD("consumption_per_head", "Consumption per head", "10,000 USD per year"),
    INVESTMENT("investment", "Investment", "trillion USD per year"),
    SAVING_RATE("saving_rate", "Saving rate", "of net output", true),
    CARBON_ABATEMENT("mu_c", "Carbon abatement", "abated", true),
    AEROSOL_ABATEMENT("mu_a", "Aerosol abatement", "abated", true),
    ABATEMENT_SHARE("abatement_share", "Cost of abatement", "of output", true),
    HEALTH_COST("health_cost", "Health cost", "trillion USD per year"),
    MALARIA_RATE("malaria_rate", "Malaria", "of people ill", true),
    ASTHMA_RATE("asthma_rate", "Asthma", "of people ill", true),
    ASTHMA_COST_SHARE("asthma_cost_share", "Cost of asthma", "of output", true),
    CARBON_EMISSION("carbon_emission", "Carbon emission", "GtC per year"),
    AEROSOL_EMISSION("aerosol_emission", "Aerosol emission", "TgS per year"),
    TEMPERATURE("temperature", "Temperature", "°C"),
    WARMING("warming", "Warming", "°C above 1900"),
    /** The damage to the region alone. */
    SOCIAL_COST("scc", "Social cost of carbon", "USD per tonne of carbon"),
    /** The damage to the region's coalition, on which it acts. */
    CARBON_PRICE("carbon_price", "Carbon price", "USD per tonne of carbon"),
    AEROSOL_PRICE("aerosol_price", "Aerosol price", "USD per tonne of sulphur"),
    /** What is left in the air of the region's emissions since 2005. */
    STOCK_CONTRIBUTION("stock_contribution", "Carbon added to the air since 2005", "GtC"),
    CARBON_STOCK("carbon_stock", "Carbon stock", "GtC");

    private final String column;
    private final String label;
    private final String unit;
    private final boolean isShare;

    Variable(String column, String label, String unit) {
        this(column, label, unit, false);
    }

    /** For a share, {@code unit} says of what, as in "of output". */
    Variable(String column, String label, String unit, boolean isShare) {
        this.column = column;
        this.label = label;
        this.unit = unit;
        this.isShare = isShare;
    }

    public String column() {
        return column;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return isShare ? "share " + unit : unit;
    }

    /** Figures show a share in percent. */
    public String getDisplayUnit() {
        return isShare ? "% " + unit : unit;
    }

    public double getDisplayScale() {
        return isShare ? 100 : 1;
    }
}
