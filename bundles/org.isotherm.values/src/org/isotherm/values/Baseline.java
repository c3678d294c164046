package org.isotherm.values;

import org.isotherm.numerics.Checks;

/** The years, both included, from whose mean temperature a damage measures warming. */
public record Baseline(int first, int last) {
    public static final Baseline PREINDUSTRIAL = new Baseline(1850, 1900);

    public Baseline {
        new Checks()
                .between("The first year of the baseline", first, Warming.FIRST_YEAR, EconomicScenario.FIRST_YEAR - 1)
                .between("The last year of the baseline", last, first, EconomicScenario.FIRST_YEAR - 1)
                .orThrow();
    }

    public static Baseline of(int year) {
        return new Baseline(year, year);
    }

    /** Such as "1850-1900" or "2019". */
    public String label() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
