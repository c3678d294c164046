package org.isotherm.damage.standard;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which columns of a table of simulated impacts hold what, and whether its Monte Carlo draws are averaged.
 *
 * @param weight empty for equal weights
 * @param sdev the standard deviation of each impact, or empty
 * @param scenario joined by "_", they label a row's scenario
 */
public record ImpactColumns(
        String region,
        String year,
        String impact,
        String temperature,
        String income,
        String weight,
        String sdev,
        List<String> scenario,
        boolean incomeIsLog,
        Collapse collapse)
        implements Serializable {
    /**
     * Averaging over the rows that share a region, a year and a scenario.
     *
     * @param keep further columns that they must share
     * @param keepsSpread whether the standard deviation of their impacts becomes {@code sdev}
     * @param keepsGrowthModel whether they must share the column {@code model} too, if there is one, as at the Lab
     */
    public record Collapse(boolean enabled, List<String> keep, boolean keepsSpread, boolean keepsGrowthModel)
            implements Serializable {
        /** The Lab's column of the growth model. */
        public static final String GROWTH_MODEL = "model";

        public static final Collapse NONE = new Collapse(false, List.of(), false);

        public Collapse {
            keep = List.copyOf(keep);
        }

        public Collapse(boolean enabled, List<String> keep, boolean keepsSpread) {
            this(enabled, keep, keepsSpread, false);
        }
    }

    public ImpactColumns {
        scenario = List.copyOf(scenario);
    }

    /** For a table with these columns: the growth model is among the kept ones if it should be and can be. */
    public ImpactColumns among(List<String> present) {
        if (!collapse.keepsGrowthModel) {
            return this;
        }
        List<String> keep = Stream.concat(collapse.keep.stream(), averagedGrowthModel(present).stream())
                .toList();
        return new ImpactColumns(
                region,
                year,
                impact,
                temperature,
                income,
                weight,
                sdev,
                scenario,
                incomeIsLog,
                new Collapse(collapse.enabled, keep, collapse.keepsSpread));
    }

    /** The column of growth models among these, if collapsing would average over it. */
    public Optional<String> averagedGrowthModel(List<String> present) {
        return present.stream()
                .filter(name -> collapse.enabled && name.equalsIgnoreCase(Collapse.GROWTH_MODEL))
                .filter(name -> runLabels().stream().noneMatch(name::equalsIgnoreCase))
                .findFirst();
    }

    /** The columns that tell one run from another: the scenario's, then those that collapsing keeps. */
    List<String> runLabels() {
        return collapse.enabled
                ? Stream.concat(scenario.stream(), collapse.keep.stream()).toList()
                : scenario;
    }

    boolean readsSdev() {
        return !sdev.isEmpty() && !collapse.enabled;
    }

    /** The columns that are read as numbers. */
    public List<String> numeric() {
        return Stream.of(year, impact, temperature, income, weight, readsSdev() ? sdev : "")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Every column that is read. */
    public List<String> all() {
        return Stream.of(List.of(region), numeric(), runLabels())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
