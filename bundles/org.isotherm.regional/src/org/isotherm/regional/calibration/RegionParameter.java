package org.isotherm.regional.calibration;

/** The parameters that each region has. Rates are per decade; docs/regional.md gives the units. */
public enum RegionParameter implements GameParameter {
    POPULATION_2005("population2005", "N_2005", Domain.POSITIVE),
    POPULATION_2015("population2015", "N_2015", Domain.POSITIVE),
    POPULATION_2025("population2025", "N_2025", Domain.POSITIVE),
    POPULATION_GROWTH("populationGrowth", "g_n", Domain.RATE),
    POPULATION_SLOWDOWN("populationSlowdown", "delta_n", Domain.SHARE),
    DISCOUNT_RATE("discountRate", "rho", Domain.NON_NEGATIVE),
    OUTPUT_2005("output2005", "Y_2005", Domain.POSITIVE),
    CAPITAL_2005("capital2005", "K_2005", Domain.POSITIVE),
    PRODUCTIVITY_2005("productivity2005", "psi_2005", Domain.POSITIVE),
    PRODUCTIVITY_GROWTH("productivityGrowth", "g_psi", Domain.GROWTH),
    PRODUCTIVITY_SLOWDOWN("productivitySlowdown", "delta_psi", Domain.SHARE),
    CAPITAL_SHARE("capitalShare", "epsilon", Domain.OPEN_SHARE),
    PARTICIPATION("participation", "omega", Domain.POSITIVE),
    DEPRECIATION("depreciation", "delta_k", Domain.SHARE),
    DAMAGE_COEFFICIENT("damageCoefficient", "gamma", Domain.NON_NEGATIVE),
    TEMPERATURE_2005("temperature2005", "Z_2005", Domain.ANY),
    TEMPERATURE_1900("temperature1900", "Z_star", Domain.ANY),
    CLIMATE_SENSITIVITY("climateSensitivity", "sensitivity", Domain.POSITIVE),
    OTHER_FORCING("otherForcing", "forcing_0", Domain.ANY),
    AEROSOLS_1990("aerosols1990", "Ea_1990", Domain.POSITIVE),
    NATURAL_AEROSOLS("naturalAerosols", "Ea_nat", Domain.POSITIVE),
    CARBON_INTENSITY("carbonIntensity", "sigma_cc", Domain.NON_NEGATIVE),
    CARBON_DECLINE("carbonDecline", "g_sigma_c", Domain.DECLINE),
    CARBON_SLOWDOWN("carbonSlowdown", "delta_sigma_c", Domain.SHARE),
    AEROSOL_INTENSITY("aerosolIntensity", "sigma_aa", Domain.NON_NEGATIVE),
    AEROSOL_DECLINE("aerosolDecline", "g_sigma_a", Domain.DECLINE),
    AEROSOL_SLOWDOWN("aerosolSlowdown", "delta_sigma_a", Domain.SHARE),
    CARBON_PER_AEROSOL("carbonPerAerosol", "chi_ca", Domain.NON_NEGATIVE),
    AEROSOL_PER_CARBON("aerosolPerCarbon", "chi_ac", Domain.NON_NEGATIVE),
    CARBON_BACKSTOP("carbonBackstop", "m_c", Domain.POSITIVE),
    AEROSOL_BACKSTOP("aerosolBackstop", "m_a", Domain.POSITIVE),
    CARBON_COST_EXPONENT("carbonCostExponent", "xi_c", Domain.ABOVE_ONE),
    AEROSOL_COST_EXPONENT("aerosolCostExponent", "xi_a", Domain.ABOVE_ONE),
    CARBON_ABATEMENT_2005("carbonAbatement2005", "mu_c_2005", Domain.SHARE),
    AEROSOL_ABATEMENT_2005("aerosolAbatement2005", "mu_a_2005", Domain.SHARE),
    MALARIA_CEILING("malariaCeiling", "beta1", Domain.SHARE),
    MALARIA_STEEPNESS("malariaSteepness", "eta1", Domain.AT_LEAST_ONE),
    MALARIA_MIDPOINT("malariaMidpoint", "kappa1", Domain.POSITIVE),
    MALARIA_PROTECTION("malariaProtection", "u1", Domain.SHARE),
    MALARIA_PREVENTION_COST("malariaPreventionCost", "p1", Domain.NON_NEGATIVE),
    MALARIA_TREATMENT_COST("malariaTreatmentCost", "q1", Domain.NON_NEGATIVE),
    ASTHMA_CEILING("asthmaCeiling", "beta2", Domain.SHARE),
    ASTHMA_STEEPNESS("asthmaSteepness", "eta2", Domain.AT_LEAST_ONE),
    ASTHMA_MIDPOINT("asthmaMidpoint", "kappa2", Domain.POSITIVE),
    CONCENTRATION("concentration", "nu", Domain.NON_NEGATIVE),
    ASTHMA_PROTECTION("asthmaProtection", "u2", Domain.SHARE),
    ASTHMA_PREVENTION_COST("asthmaPreventionCost", "p2", Domain.NON_NEGATIVE),
    ASTHMA_TREATMENT_COST("asthmaTreatmentCost", "q2", Domain.NON_NEGATIVE);

    private final Declaration declaration;

    RegionParameter(String key, String symbol, Domain domain) {
        declaration = new Declaration(key, symbol, domain);
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    @Override
    public boolean mayBeBlank() {
        return this == PRODUCTIVITY_2005 || this == CARBON_ABATEMENT_2005 || this == AEROSOL_ABATEMENT_2005;
    }
}
