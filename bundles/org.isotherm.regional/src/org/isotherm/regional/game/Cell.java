package org.isotherm.regional.game;

/** One region in one period: its trends, and what the last sweep found there. Symbols are the paper's. */
final class Cell {
    final Power.Memo capitalMemo = new Power.Memo();
    final Power.Memo carbonMemo = new Power.Memo();
    final Power.Memo aerosolMemo = new Power.Memo();

    // Trends.
    double population;
    double discountedPopulation;
    double productivity;
    double carbonIntensity;
    double aerosolIntensity;
    double carbonCostScale;
    double aerosolCostScale;

    // The forward pass.
    double capital;
    double temperature;
    double output;
    double netOutput;
    double carbon;
    double aerosols;
    double malariaRisk;
    double asthmaRisk;
    double abatementShare;
    /** μ^(ξ - 1), to which the marginal cost of abatement is proportional. */
    double carbonSlope;

    double aerosolSlope;

    // The backward pass: what one more unit of emission is worth, in utility.
    double ownCarbonValue;
    double carbonValue;
    double aerosolValue;

    // The backward pass: slopes and rough, never negative, curvatures of welfare.
    double cooling;
    double carbonCostCurvature;
    double aerosolCostCurvature;
    double aerosolCurvature;
    double temperatureCurvature;
    double stockCurvature;
}
