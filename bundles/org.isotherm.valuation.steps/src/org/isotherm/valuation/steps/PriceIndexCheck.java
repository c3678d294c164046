package org.isotherm.valuation.steps;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.isotherm.model.Fix;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.Numbers;
import org.isotherm.valuation.economy.Dollars;
import org.isotherm.values.EconomicScenario;

/** Checks a price index against its dollar year. */
final class PriceIndexCheck {
    /** The US deflator has grown by about 3 % a year since 1900, and by 0 to 6 % over most periods. */
    private static final double TYPICAL_INFLATION = 0.03;

    /** The tolerance of the log index next to 2020, which covers the inflation of 2021 and 2022. */
    private static final double MIN_LOG_TOLERANCE = 0.12;

    private static final double MAX_PAST_LOG_TOLERANCE = Math.log(2);

    private PriceIndexCheck() {}

    static void validate(Step step, EAttribute parameter, int year, Double index, Problems problems) {
        Setting setting = Setting.of(step, parameter);
        if (index == null) {
            if (Dollars.of(year).isEmpty()) {
                problems.add(
                        setting,
                        "Give the price index of " + year
                                + ", where 2020 is 100. Only 2005, 2010, 2011 and 2020 are built in.");
            }
        } else if (index != 100 && year == EconomicScenario.FIRST_YEAR) {
            problems.add(
                    setting,
                    "The index of 2020 is 100. Set the dollar year to which this index belongs.",
                    Optional.of(Fix.of(setting, "")));
        } else if (!isPlausible(year, index) && !Plausibility.isConfirmed(step, parameter.getName())) {
            problems.add(
                    setting,
                    parameter.getName() + " is " + Numbers.exact(index) + ", which is implausible for " + year
                            + " on a scale where 2020 is 100. " + Plausibility.describeOverride(parameter.getName()),
                    Optional.of(proposeFix(step, setting, year, index)));
        }
    }

    private static Fix proposeFix(Step step, Setting setting, int year, double index) {
        if (isPlausible(year, 100 * index)) {
            return Fix.of(setting, Numbers.rounded(100 * index, 12));
        }
        return Dollars.of(year).isPresent()
                ? Fix.of(setting, "")
                : Fix.ofAppended(
                        Setting.of(step, StudyPackage.Literals.STEP__CONFIRMED),
                        setting.parameter().name());
    }

    private static boolean isPlausible(int year, double index) {
        double expectedLog = TYPICAL_INFLATION * (year - EconomicScenario.FIRST_YEAR);
        double tolerance = MIN_LOG_TOLERANCE + Math.abs(expectedLog);
        return Math.abs(Math.log(index / 100) - expectedLog)
                <= (expectedLog < 0 ? Math.min(tolerance, MAX_PAST_LOG_TOLERANCE) : tolerance);
    }
}
