package org.isotherm.health.lifecycle;

/** The powers that one set of preferences needs, tabulated once. */
record Utility(
        Preferences preferences, Power marginal, Power inverseMarginal, Power marginalDisutility, Power labourSupply) {
    static Utility of(Preferences preferences) {
        double rho = preferences.riskAversion();
        double phi = preferences.labourCurvature();
        return new Utility(preferences, new Power(-rho), new Power(-1 / rho), new Power(phi), new Power(-rho / phi));
    }

    double ofConsumption(double consumption) {
        double rho = preferences.riskAversion();
        return rho == 1 ? Math.log(consumption) : consumption * marginal.of(consumption) / (1 - rho);
    }

    /** Before its weight ξ. */
    double costOfLabour(double labour) {
        return labour == 0 ? 0 : labour * marginalDisutility.of(labour) / (1 + preferences.labourCurvature());
    }
}
