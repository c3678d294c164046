package org.isotherm.health.steps;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.lifecycle.Preferences;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;

/** What a reader must know before quoting a figure that rests on health coefficients. */
final class Caveats {
    static final String LIFE_YEAR_UNIT = "years of consumption";

    private Caveats() {}

    static void addSource(HealthProcess process, Result.Builder result) {
        addSources(List.of(process), result);
    }

    static void addSources(List<HealthProcess> processes, Result.Builder result) {
        result.citation(HealthModule.CITATION);
        if (processes.stream().anyMatch(HealthProcess::thesisPreset)) {
            result.warning(
                    "health.thesis-coefficients",
                    "The preset thesis has coefficients that are recovered from the thesis's figures, and have no standard errors. Their effects are implausibly large: read the results as what that model implies, not as a forecast.");
        }
        if (processes.stream().anyMatch(process -> process.support().isEmpty())) {
            result.warning(
                    "health.unknown-support",
                    "The health coefficients are typed in, so the range of their data is unknown and extrapolation cannot be checked. Any left at their defaults are recovered from the thesis's figures.");
        }
    }

    /** Where the ages and temperatures leave the data behind the coefficients. */
    static Optional<Diagnostic> findExtrapolation(
            HealthProcess process, int firstAge, int lastAge, DoubleSummaryStatistics temperatures) {
        return process.support().flatMap(support -> {
            List<String> parts = new ArrayList<>();
            if (temperatures.getMin() < support.coolest() || temperatures.getMax() > support.warmest()) {
                parts.add("temperatures run from " + Numbers.rounded(temperatures.getMin(), 3) + " to "
                        + Numbers.rounded(temperatures.getMax(), 3) + " °C, but the data from "
                        + Numbers.rounded(support.coolest(), 3) + " to " + Numbers.rounded(support.warmest(), 3)
                        + " °C");
            }
            if (firstAge < support.youngest() || lastAge > support.oldest()) {
                parts.add("ages run from " + firstAge + " to " + lastAge + ", but the data from "
                        + Numbers.exact(support.youngest())
                        + (Double.isFinite(support.oldest()) ? " to " + Numbers.exact(support.oldest()) : " up"));
            }
            return parts.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            Diagnostic.of("health.extrapolation", "Extrapolation: " + String.join("; ", parts) + "."));
        });
    }

    /** Warns of the ages at which the fitted proxy makes no sense. Nothing is repaired. */
    static void addOddities(
            HealthProcess process, int firstAge, double[] proxies, String where, Result.Builder result) {
        ages(firstAge, proxies, proxy -> proxy < 0)
                .ifPresent(ages -> result.warning(
                        "health.negative-conditions",
                        "The expected number of conditions is negative at " + ages + where + "."));
        ages(firstAge, proxies, process::worseHealthRaisesSurvival)
                .ifPresent(ages -> result.warning(
                        "health.inverted-survival",
                        "Worse health raises survival at " + ages + where
                                + ", because the fitted equation is used far from its data."));
    }

    private static Optional<String> ages(int firstAge, double[] proxies, DoublePredicate odd) {
        IntSummaryStatistics ages = IntStream.range(0, proxies.length)
                .filter(t -> odd.test(proxies[t]))
                .map(t -> firstAge + t)
                .summaryStatistics();
        if (ages.getCount() <= 1) {
            return ages.getCount() == 0 ? Optional.empty() : Optional.of("age " + ages.getMin());
        }
        return Optional.of((ages.getCount() > ages.getMax() - ages.getMin() ? "ages " : "some ages from ")
                + ages.getMin() + " to " + ages.getMax());
    }

    /** Such as "a life-year is worth 5 years of consumption". */
    static String lifeYear(Preferences preferences) {
        return "a life-year is worth " + Numbers.rounded(preferences.lifeYearValue(), 4) + " " + LIFE_YEAR_UNIT;
    }

    static void addLifeYearValue(Preferences preferences, Result.Builder result) {
        result.quantity(
                Quantity.of("life_year_value", "Value of a life-year", preferences.lifeYearValue(), LIFE_YEAR_UNIT)
                        .defined("An assumption that drives every welfare figure. It sets the constant in utility to "
                                + Numbers.rounded(preferences.utilityConstant(), 5) + "."));
        if (preferences.lifeYearValue() <= 0) {
            result.warning(Diagnostic.of(
                            "health.non-positive-life-year-value",
                            "A year of life is worth nothing or less here, so dying early counts as a gain in welfare.")
                    .withSubject(Subject.ofParameter("lifeYearValue")));
        }
    }
}
