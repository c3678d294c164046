package org.isotherm.valuation.emissions;

import java.util.Locale;

/** The gases whose emissions are modelled. */
public enum Gas {
    CO2("Gt", 1e9, "ppm"),
    CH4("Mt", 1e6, "ppb"),
    N2O("Mt", 1e6, "ppb");

    private final String unit;
    private final double tonnes;
    private final String concentrationUnit;

    Gas(String unit, double tonnes, String concentrationUnit) {
        this.unit = unit;
        this.tonnes = tonnes;
        this.concentrationUnit = concentrationUnit;
    }

    /** The unit of its emissions, which count the gas itself. */
    public String unit() {
        return unit;
    }

    public double tonnesPerUnit() {
        return tonnes;
    }

    public String concentrationUnit() {
        return concentrationUnit;
    }

    /** Its name in the columns of tables. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
