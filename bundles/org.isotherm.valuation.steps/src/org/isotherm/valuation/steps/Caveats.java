package org.isotherm.valuation.steps;

import org.isotherm.numerics.Numbers;
import org.isotherm.results.Result;
import org.isotherm.valuation.climate.Calibration;
import org.isotherm.valuation.climate.MemberParameter;

/** What every result that rests on the climate model must say, and the sources of the method. */
final class Caveats {
    static final String EPA =
            "US Environmental Protection Agency (2023). Report on the Social Cost of Greenhouse Gases: Estimates Incorporating Recent Scientific Advances.";
    static final String FAIR =
            "Leach, N. J. and others (2021). FaIRv2.0.0: a generalized impulse response model for climate uncertainty and future scenario exploration. Geoscientific Model Development 14.";

    private Caveats() {}

    static void addClimate(Climate climate, Result.Builder result) {
        result.citation(FAIR)
                .note(
                        climate.ownMembers()
                                ? "The equations are FaIR's, and the members are your own. Nothing has checked them against observed warming."
                                : "The equations are FaIR's, but the calibration is Isotherm's own and not FaIR's. "
                                        + describeCalibration(climate.calibration()));
        if (climate.central()) {
            result.warning(
                    "valuation.central-member",
                    "One central member runs, with a climate sensitivity of "
                            + Numbers.rounded(climate.run().members().get(MemberParameter.CLIMATE_SENSITIVITY)[0], 3)
                            + " °C. It is not refitted to observed warming, and its cost is not the ensemble's mean.");
        }
    }

    private static String describeCalibration(Calibration calibration) {
        return switch (calibration) {
            case AR6 ->
                "Its median warming in 2081-2100 is within about 0.1 °C of AR6's, and that of 2011-2020 is 0.07 °C above it.";
            case V1 ->
                "From SSP2-4.5 up, its median warming in 2081-2100 is about 0.3 °C below AR6's. The calibration ar6 is closer.";
        };
    }

    static void addCost(Result.Builder result) {
        result.citation(EPA)
                .note("The method is the US EPA's, but the inputs are not, so these are not EPA's figures.");
    }
}
