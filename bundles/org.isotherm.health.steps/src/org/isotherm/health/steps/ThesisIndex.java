package org.isotherm.health.steps;

import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.steps.model.CohortScenario;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.Result;

/**
 * Converts real warming to the temperature index of the thesis, which averages Berkeley Earth's land anomaly with its
 * uncertainty. Each factor is the ratio of the means of the index and the anomaly over the waves from 2002 to 2018.
 */
final class ThesisIndex {
    private static final double PER_LAND_DEGREE = 0.53;
    private static final double PER_GLOBAL_DEGREE = 0.76;

    private ThesisIndex() {}

    /**
     * Returns {@code process} per °C of the cohort's temperature, unless {@code temperatureScale} replaces the
     * conversion. The coefficients are scaled, so that the effects of heat on work still see real degrees.
     */
    static HealthProcess convertProcess(HealthProcess process, CohortScenario step, Result.Builder result) {
        if (!process.thesisPreset()) {
            return process;
        }
        if (step.getTemperatureScale() != null) {
            if (step.getTemperatureScale() >= 1) {
                result.warning(Diagnostic.of(
                                "health.unconverted-temperature",
                                "The thesis's coefficients were fitted to about half the temperature anomaly, and temperatureScale replaces the conversion to that index. Clear it if the temperatures are in °C.")
                        .withFix(QuickFix.set("temperatureScale", "")));
            }
            return process;
        }
        boolean isGlobal = step.getWarming() != null;
        double factor = isGlobal ? PER_GLOBAL_DEGREE : PER_LAND_DEGREE;
        result.note(
                "The thesis's coefficients were fitted to an index of about half the land anomaly. Temperatures are taken as anomalies over "
                        + (isGlobal ? "land and ocean" : "land") + ", and converted to that index by the factor "
                        + factor + ".");
        return process.scaleTemperature(factor);
    }
}
