package org.isotherm.health.lifecycle;

import java.util.OptionalDouble;
import org.isotherm.numerics.Checks;

/**
 * What a cohort loses against a reference cohort. A gain is negative.
 *
 * @param incomeShare of the reference's lifetime earnings
 * @param consumptionEquivalent the share of all its consumption that the reference, with work unchanged, would give up
 *     to avoid the other's life; empty when no share would do
 */
public record Loss(double lifeYears, double incomeShare, OptionalDouble consumptionEquivalent) {
    public static Loss of(Cohort cohort, Cohort reference) {
        Preferences preferences = reference.calibration().preferences();
        new Checks()
                .that(
                        preferences.equals(cohort.calibration().preferences())
                                && reference.calibration().firstAge()
                                        == cohort.calibration().firstAge(),
                        "Welfare can be compared only between cohorts with the same preferences, value of a life-year and first age. Give them one calibration.")
                .that(
                        reference.presentValue(Flow.EARNINGS) > 0,
                        "The reference cohort earns nothing, so no share of its income can be lost.")
                .orThrow();
        double change = cohort.welfare() - reference.welfare();
        double logShareKept = preferences.riskAversion() == 1
                ? change / reference.inUtilityTerms(Flow.ALIVE)
                : Math.log1p(change / reference.inUtilityTerms(Flow.CONSUMPTION_UTILITY))
                        / (1 - preferences.riskAversion());
        double equivalent = -Math.expm1(logShareKept);
        return new Loss(
                reference.lifeExpectancy() - cohort.lifeExpectancy(),
                1 - cohort.presentValue(Flow.EARNINGS) / reference.presentValue(Flow.EARNINGS),
                Double.isFinite(logShareKept + equivalent) ? OptionalDouble.of(equivalent) : OptionalDouble.empty());
    }
}
