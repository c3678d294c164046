package org.isotherm.macro.growth;

import org.isotherm.numerics.Checks;

/** A household that maximises discounted utility subject to dK/dt = Z K^α - δK - C. There is no trend growth. */
public record Economy(double discountRate, double riskAversion, double capitalShare, double depreciation) {
    /** Bilal and Känzig's calibration. */
    public static final Economy PRESET = new Economy(0.02, 1, 0.33, 0.08);

    /** The calendar year of t = 0. */
    public static final int FIRST_YEAR = 2024;

    /** The years that are modelled; productivity is constant afterwards. */
    public static final int YEARS = 300;

    public Economy {
        new Checks()
                .positive("discountRate", discountRate)
                .positive("riskAversion", riskAversion)
                .positive("depreciation", depreciation)
                .that(
                        capitalShare > 0 && capitalShare < 1,
                        "capitalShare",
                        "The capital share must lie between 0 and 1.")
                .orThrow();
    }

    /** Where the economy settles at a constant productivity. */
    public record SteadyState(double capital, double output, double consumption) {}

    public SteadyState steadyState(double productivity) {
        double capital = Math.pow(capitalShare * productivity / (discountRate + depreciation), 1 / (1 - capitalShare));
        double output = productivity * Math.pow(capital, capitalShare);
        return new SteadyState(capital, output, output - depreciation * capital);
    }

    public double utility(double consumption) {
        return riskAversion == 1 ? Math.log(consumption) : Math.pow(consumption, 1 - riskAversion) / (1 - riskAversion);
    }

    /** The constant consumption that is worth this lifetime utility. */
    public double equivalentConsumption(double value) {
        return riskAversion == 1
                ? Math.exp(discountRate * value)
                : Math.pow(discountRate * value * (1 - riskAversion), 1 / (1 - riskAversion));
    }
}
