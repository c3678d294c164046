package org.isotherm.damage.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.standard.RegionRows;
import org.isotherm.damage.standard.Shards;
import org.isotherm.damage.standard.Sums;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Thinning;

/**
 * A region's central curve beside its rows, with each row's impact moved to one common income.
 *
 * @param income the geometric mean of the region's incomes
 * @param rowCount of which {@code warming} and {@code impact} hold a sample with the extremes when it is large
 */
public record CurveOverData(RegionCurves region, double income, double[] warming, double[] impact, int rowCount) {
    private static final int MOST_POINTS = 2000;

    /** One for each of the regions that has rows, in their order. */
    public static List<CurveOverData> of(List<RegionCurves> regions, Shards shards, Progress progress) {
        List<String> names = regions.stream().map(RegionCurves::name).toList();
        Map<String, RegionRows> found = shards.sum(() -> new Chosen(names), progress).byRegion;
        return regions.stream()
                .filter(region -> found.containsKey(region.name()))
                .map(region -> of(region, found.get(region.name())))
                .toList();
    }

    private static CurveOverData of(RegionCurves region, RegionRows rows) {
        double logIncome = Arrays.stream(rows.logIncome()).average().orElseThrow();
        double gamma = region.central().gamma();
        double[] warming = Arrays.copyOf(rows.temperature(), rows.size());
        double[] impact = IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.impact()[row] * Math.exp(gamma * (logIncome - rows.logIncome()[row])))
                .toArray();
        int[] shown = Thinning.keep(MOST_POINTS, warming, impact);
        return new CurveOverData(
                region,
                Math.exp(logIncome),
                Arrays.stream(shown).mapToDouble(row -> warming[row]).toArray(),
                Arrays.stream(shown).mapToDouble(row -> impact[row]).toArray(),
                rows.size());
    }

    private static final class Chosen implements Sums<Chosen> {
        private static final long serialVersionUID = 1;
        private final transient List<String> names;
        private final HashMap<String, RegionRows> byRegion = new HashMap<>();

        Chosen(List<String> names) {
            this.names = names;
        }

        @Override
        public void add(RegionRows region) {
            if (names.contains(region.name())) {
                byRegion.put(region.name(), region);
            }
        }

        @Override
        public void merge(Chosen other) {
            byRegion.putAll(other.byRegion);
        }
    }
}
