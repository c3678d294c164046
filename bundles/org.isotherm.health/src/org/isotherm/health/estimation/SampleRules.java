package org.isotherm.health.estimation;

import org.isotherm.numerics.Checks;

/**
 * Which rows of a panel enter the equations.
 *
 * @param thesis the thesis's rules: no age limit, and the dead stay in every sample with their last known health
 * @param waveYears the years from one wave to the next
 */
public record SampleRules(boolean thesis, int firstYear, int lastYear, double minimumAge, int waveYears) {
    public static final SampleRules STANDARD = new SampleRules(false, 2002, 2018, 50, 2);

    public SampleRules {
        new Checks()
                .that(firstYear <= lastYear, "The first year must not be after the last.")
                .between("waveYears", waveYears, 1, 2)
                .finite("minimumAge", minimumAge)
                .orThrow();
    }
}
