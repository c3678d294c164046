package org.isotherm.damage.check;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.standard.Layout;
import org.isotherm.damage.standard.RegionRows;
import org.isotherm.damage.standard.Shards;
import org.isotherm.damage.standard.Sums;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** The emulator against the raw impacts of one scenario, each averaged over a range of years, both included. */
public record Comparison(String scenario, int firstYear, int lastYear) {
    public Agreement of(Emulator emulator, Shards shards, Progress progress) {
        Layout layout = shards.layout();
        int place = layout.scenarios().indexOf(scenario);
        if (place < 0) {
            throw new InputException("The impacts have no scenario '" + scenario + "'. "
                            + Names.suggest(scenario, layout.scenarios()))
                    .withSubject(Subject.ofParameter("scenario"));
        }
        boolean[] inPeriod = new boolean[layout.yearCount()];
        for (int year = 0; year < inPeriod.length; year++) {
            inPeriod[year] = layout.year(year) >= firstYear && layout.year(year) <= lastYear;
        }
        Map<String, Means> means = shards.sum(() -> new PeriodMeans(place, inPeriod), progress).byRegion;
        List<Agreement.Pair> pairs = new ArrayList<>();
        for (RegionCurves region : emulator.regions()) {
            Means own = means.get(region.name());
            if (own != null && region.central().isKnown()) {
                pairs.add(new Agreement.Pair(
                        region.name(), region.central().at(own.temperature, own.income), own.impact));
            }
        }
        if (pairs.isEmpty()) {
            throw new InputException("No region of the emulator has impacts from " + firstYear + " to " + lastYear
                            + (scenario.isEmpty() ? "" : " in scenario '" + scenario + "'") + ". The impacts run from "
                            + layout.year(0) + " to " + layout.year(inPeriod.length - 1)
                            + "; check the years and the regions' names.")
                    .withSubject(Subject.ofParameter("firstYear"))
                    .withSubject(Subject.ofParameter("lastYear"));
        }
        return Agreement.of(pairs);
    }

    private record Means(double impact, double temperature, double income) implements Serializable {}

    private static final class PeriodMeans implements Sums<PeriodMeans> {
        private static final long serialVersionUID = 1;
        private final int scenario;
        private final boolean[] inPeriod;
        private final HashMap<String, Means> byRegion = new HashMap<>();

        PeriodMeans(int scenario, boolean[] inPeriod) {
            this.scenario = scenario;
            this.inPeriod = inPeriod;
        }

        @Override
        public void add(RegionRows region) {
            int[] rows = IntStream.range(0, region.size())
                    .filter(row -> region.scenario()[row] == scenario && inPeriod[region.year()[row]])
                    .toArray();
            if (rows.length > 0) {
                byRegion.put(
                        region.name(),
                        new Means(
                                mean(rows, row -> region.impact()[row]),
                                mean(rows, row -> region.temperature()[row]),
                                mean(rows, row -> Math.exp(region.logIncome()[row]))));
            }
        }

        private static double mean(int[] rows, IntToDoubleFunction value) {
            return Arrays.stream(rows).mapToDouble(value).sum() / rows.length;
        }

        @Override
        public void merge(PeriodMeans other) {
            byRegion.putAll(other.byRegion);
        }
    }
}
