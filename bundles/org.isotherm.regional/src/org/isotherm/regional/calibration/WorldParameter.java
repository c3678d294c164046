package org.isotherm.regional.calibration;

/** The parameters that all regions share. */
public enum WorldParameter implements GameParameter {
    CARBON_STOCK_2005("carbonStock2005", "M_2005", Domain.POSITIVE),
    CARBON_STOCK_1750("carbonStock1750", "M_1750", Domain.POSITIVE),
    CARBON_DECAY("carbonDecay", "delta_c", Domain.SHARE),
    CARBON_RETENTION("carbonRetention", "zeta", Domain.NON_NEGATIVE),
    WARMING_SPEED("warmingSpeed", "varsigma", Domain.NON_NEGATIVE),
    DOUBLING_FORCING("doublingForcing", "forcing_2x", Domain.ANY),
    DIRECT_FORCING("directForcing", "forcing_dir", Domain.ANY),
    INDIRECT_FORCING("indirectForcing", "forcing_ind", Domain.ANY),
    CARBON_COST_FLOOR("carbonCostFloor", "upsilon_c", Domain.NON_NEGATIVE),
    AEROSOL_COST_FLOOR("aerosolCostFloor", "upsilon_a", Domain.NON_NEGATIVE),
    CARBON_COST_DECLINE("carbonCostDecline", "g_mc", Domain.SHARE),
    AEROSOL_COST_DECLINE("aerosolCostDecline", "g_ma", Domain.SHARE);

    private final Declaration declaration;

    WorldParameter(String key, String symbol, Domain domain) {
        declaration = new Declaration(key, symbol, domain);
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
