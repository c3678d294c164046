package org.isotherm.valuation.steps;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Range;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Interpolation;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.economy.RegionSeries;
import org.isotherm.valuation.steps.model.Economy;
import org.isotherm.valuation.steps.model.EconomyExtrapolation;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;

/** Rejects a user's economy in which the growth between the last two years cannot represent the long run. */
final class ExtrapolationCheck {
    private static final String EXTRAPOLATION = ValuationPackage.Literals.ECONOMY__EXTRAPOLATION.getName();

    /** A last interval of at least this many years averages over a business cycle. */
    private static final int MIN_TREND_YEARS = 5;

    private static final int TREND_YEARS = 10;

    /** The limit of the mean absolute deviation of the last growth from the preceding trend, per year. */
    private static final double MAX_TREND_DEVIATION = 0.01;

    /** The number of extrapolated years over which total growth is checked. */
    private static final int HORIZON_YEARS = 80;

    private static final Range INCOME_GROWTH = new Range(-0.005, true, 0.04, true);
    private static final Range POPULATION_GROWTH = new Range(-0.015, true, 0.02, true);

    private ExtrapolationCheck() {}

    static void validate(Economy step, List<RegionSeries> series, EconomicScenario economy) {
        int lastYear = series.stream().mapToInt(RegionSeries::getLastYear).min().orElseThrow();
        boolean usesLastGrowth = step.getExtrapolation() == EconomyExtrapolation.LAST_GROWTH;
        if (lastYear >= Warming.LAST_YEAR && !usesLastGrowth) {
            throw new InputException(
                    "The parameter extrapolation has no effect, because '" + step.getData() + "' reaches 2300.",
                    QuickFix.set(EXTRAPOLATION, EconomyExtrapolation.LAST_GROWTH));
        }
        if (lastYear >= Warming.LAST_YEAR || !usesLastGrowth) {
            return;
        }
        EconomicScenario world = economy.merged(Economies.WORLD);
        findImplausibleGrowth(step.getIncome(), world.income()[0], lastYear, INCOME_GROWTH)
                .or(() ->
                        findImplausibleGrowth(step.getPopulation(), world.population()[0], lastYear, POPULATION_GROWTH))
                .or(() -> findAtypicalLastYear(step.getIncome(), series, economy))
                .ifPresent(finding -> Plausibility.rejectUnlessConfirmed(
                        step,
                        EXTRAPOLATION,
                        "The growth between the last two years of '" + step.getData() + "' is extrapolated beyond "
                                + lastYear + ". " + finding + " Add projected years, or set extrapolation to rff-mean.",
                        QuickFix.set(EXTRAPOLATION, EconomyExtrapolation.RFF_MEAN)));
    }

    private static Optional<String> findImplausibleGrowth(String column, double[] path, int lastYear, Range range) {
        int start = Math.max(0, lastYear - EconomicScenario.FIRST_YEAR);
        int end = Math.min(start + HORIZON_YEARS, path.length - 1);
        double growth = Math.log(path[end] / path[start]) / (end - start);
        return Optional.of("Column '" + column + "' would change by " + Numbers.rounded(100 * growth, 2)
                        + " % a year until " + (EconomicScenario.FIRST_YEAR + end) + ".")
                .filter(_ -> !range.contains(growth));
    }

    /** Regions are weighted by their output in 2020, so that a crisis in a small one is no error. */
    private static Optional<String> findAtypicalLastYear(
            String column, List<RegionSeries> series, EconomicScenario economy) {
        double[][] output = economy.output();
        double deviation = IntStream.range(0, series.size())
                        .mapToDouble(index -> output[index][0]
                                * computeTrendDeviation(series.get(index).logIncome()))
                        .sum()
                / economy.worldOutput()[0];
        return Optional.of("In column '" + column + "' it differs from the preceding trend by "
                        + Numbers.rounded(100 * deviation, 2) + " percentage points a year.")
                .filter(_ -> deviation > MAX_TREND_DEVIATION);
    }

    private static double computeTrendDeviation(Interpolation logs) {
        double[] years = logs.x();
        double last = years[years.length - 1];
        double previous = years[years.length - 2];
        if (years.length == 2 || last - previous >= MIN_TREND_YEARS) {
            return 0;
        }
        double start = Math.max(years[0], previous - TREND_YEARS);
        return Math.abs((logs.at(last) - logs.at(previous)) / (last - previous)
                - (logs.at(previous) - logs.at(start)) / (previous - start));
    }
}
