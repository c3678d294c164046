package org.isotherm.health.demography;

import org.isotherm.values.WarmingPath;

/** The temperature that a cohort meets at each age. */
@FunctionalInterface
public interface Exposure {
    double at(int age);

    /** A straight line from age 1 to age 100, and flat beyond. */
    static Exposure line(double atAgeOne, double atAgeHundred) {
        return age -> atAgeOne + (atAgeHundred - atAgeOne) * (Math.clamp(age, 1, 100) - 1) / 99;
    }

    /** A cohort is aged 1 in the year of its birth. The offset moves the path to the coefficients' baseline. */
    static Exposure of(WarmingPath path, int birthYear, double offset) {
        return age -> path.at(birthYear + age - 1.0) + offset;
    }

    default Exposure rescaled(double offset, double scale) {
        return age -> offset + scale * at(age);
    }
}
