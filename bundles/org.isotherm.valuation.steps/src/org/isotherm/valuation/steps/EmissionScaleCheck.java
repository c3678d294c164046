package org.isotherm.valuation.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.UnitDeclaration;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Numbers;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.OwnEmissions;
import org.isotherm.valuation.emissions.YearlyEmissions;
import org.isotherm.valuation.steps.model.Emissions;

/** Rejects a table of emissions whose values are incompatible with history, which indicates a wrong unit. */
final class EmissionScaleCheck {
    /** Inventories of 2022 differ from history by less than this share. */
    private static final double MAX_GAP = 0.5;

    /** For each year by which the data start after 2022, the lower limit falls by this share of history. */
    private static final double MAX_ANNUAL_DECLINE = 0.02;

    private static final double MAX_ANNUAL_GROWTH = 0.03;

    /** The limits of a scenario's peak, relative to the emissions of 2022. */
    private static final double MAX_PEAK_RATIO = 10;

    private static final double MIN_PEAK_RATIO = 0.01;

    private EmissionScaleCheck() {}

    static void validate(Emissions step, TableSource table, OwnEmissions emissions, EmissionScenario background) {
        Gas gas = emissions.gas();
        Optional<String> violation = findViolation(emissions, background);
        if (violation.isEmpty()) {
            return;
        }
        if (!YearlyEmissions.fits(table)) {
            Plausibility.rejectUnlessConfirmed(step, gas.name(), violation.get());
            return;
        }
        String column = YearlyEmissions.findColumn(table, gas).orElseThrow();
        List<String> plausibleUnits = YearlyEmissions.reinterpretUnits(table, emissions).entrySet().stream()
                .filter(entry -> findViolation(entry.getValue(), background).isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        if (plausibleUnits.size() == 1) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    column,
                    violation.get() + " Column '" + column + "' matches history in " + plausibleUnits.getFirst() + ".",
                    UnitDeclaration.createFix(step.getData(), column, plausibleUnits.getFirst()));
        } else {
            Plausibility.rejectUnlessConfirmed(step, column, violation.get());
        }
    }

    /** Returns a message if the first value from 2022, or the peak, is implausible. */
    static Optional<String> findViolation(OwnEmissions emissions, EmissionScenario background) {
        Gas gas = emissions.gas();
        double history = background.at(gas, OwnEmissions.LAST_OBSERVED);
        int year = (int) Math.max(OwnEmissions.LAST_OBSERVED, emissions.data().x()[0]);
        int elapsedYears = year - OwnEmissions.LAST_OBSERVED;
        double first = emissions.data().at(year);
        double peak = Arrays.stream(emissions.data().y()).map(Math::abs).max().orElseThrow();
        double minRatio = 1 - MAX_GAP - MAX_ANNUAL_DECLINE * elapsedYears;
        // Future emissions of 0 are the same in every unit.
        boolean isTooLow = minRatio > 0 && first < minRatio * history && (first != 0 || elapsedYears == 0);
        String comparison = " " + gas.unit() + ", against " + Numbers.rounded(history, 3)
                + " in the history of 2022. Check its unit, and that it is the total for the world.";
        if (isTooLow || first > (1 + MAX_GAP) * history * Math.pow(1 + MAX_ANNUAL_GROWTH, elapsedYears)) {
            return Optional.of("In " + year + ", " + gas + " is " + Numbers.rounded(first, 3) + comparison);
        }
        return Optional.of(gas + " peaks at " + Numbers.rounded(peak, 3) + comparison)
                .filter(_ -> peak > MAX_PEAK_RATIO * history || peak > 0 && peak < MIN_PEAK_RATIO * history);
    }
}
