package org.isotherm.macro.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isotherm.macro.growth.CarbonPulse;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.growth.GrowthModel;
import org.isotherm.macro.growth.ScaleBands;
import org.isotherm.macro.growth.ScaleUncertainty;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Workers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Money;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.values.WarmingPath;

/**
 * A growth scenario, as the steps that vary it take it.
 *
 * @param damages the result that gave the damage function; it may also say how that was fitted
 * @param level of the scenario's bands
 * @param costUnit the unit of its social costs
 * @param note states its warming, damages and discounting, for tables of its results
 */
public record SolvedScenario(
        GrowthModel model,
        WarmingPath warming,
        CarbonPulse pulse,
        Result damages,
        Confidence level,
        Money costUnit,
        String note) {
    static final String CHANGE_UNIT = "% against no warming";
    static final ColumnSpec WELFARE = ColumnSpec.of("welfare", "Change in welfare", "%");
    static final ColumnSpec OUTPUT_2100 = ColumnSpec.of("output_2100", "Change in output in 2100", "%");
    static final int YEAR_2100 = 2100 - Economy.FIRST_YEAR;
    static final int YEARS_SHOWN = 2200 - Economy.FIRST_YEAR + 1;

    /**
     * A result under slightly other damages. Empty if their uncertainty is not known or, with a warning, if there is no
     * solution.
     */
    <T> Optional<ScaleUncertainty.Perturbed<T>> perturb(
            Function<GrowthModel, T> solution, Workers workers, Result.Builder result) {
        try {
            return damages.value(ScaleUncertainty.class)
                    .map(uncertainty -> uncertainty.perturb(model, solution, workers));
        } catch (SolveException e) {
            result.warning(
                    "macro.bands-not-solved",
                    "There are no bands, since the model has no solution at damages 1 % away. " + e.getMessage());
            return Optional.empty();
        }
    }

    ColumnSpec declareCost() {
        return ColumnSpec.of("scc", "Social cost of carbon", costUnit);
    }

    /** Returns bands without limits if the damages have no standard error. */
    ScaleBands createBands() {
        return new ScaleBands(
                damages.value(ScaleUncertainty.class)
                        .map(ScaleUncertainty::relativeError)
                        .orElse(Double.NaN),
                level);
    }

    static Quantity addInterval(Quantity quantity, BandedResponse band, int index) {
        return quantity.within(band.lower()[index], band.upper()[index], band.level());
    }

    /** Returns the note for the paths {@code names}, whose bands are not symmetric. */
    static String describeAsymmetricBands(List<String> names) {
        return "A symmetric band of " + Names.list(names)
                + " would pass a loss of 100 %, or exclude 0 although the damages' band includes it. Its limits scale the change in logarithms by the limits of the damages instead.";
    }
}
