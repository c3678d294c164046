package org.isotherm.damage.check;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isotherm.damage.RegionCurves;

/**
 * How well emulated impacts agree with raw ones across regions, unweighted.
 *
 * @param correlation NaN when either side is constant
 * @param bias the mean of emulated less raw
 * @param signAgreement the share with equal signs, where zero matches only zero
 * @param pairs the worst first, and ties by name
 */
public record Agreement(double correlation, double rmse, double bias, double signAgreement, List<Pair> pairs) {
    private static final int WORST = 10;

    /** One region's two values. */
    public record Pair(String region, double emulated, double raw) {
        public double gap() {
            return emulated - raw;
        }
    }

    /** There must be at least one pair. */
    public static Agreement of(List<Pair> unsorted) {
        List<Pair> pairs = unsorted.stream()
                .sorted(Comparator.comparingDouble((Pair pair) -> -Math.abs(pair.gap()))
                        .thenComparing(Pair::region, RegionCurves.NAME_ORDER))
                .toList();
        double emulated = mean(pairs, Pair::emulated);
        double raw = mean(pairs, Pair::raw);
        double spreads = Math.sqrt(mean(pairs, pair -> Math.pow(pair.emulated - emulated, 2)))
                * Math.sqrt(mean(pairs, pair -> Math.pow(pair.raw - raw, 2)));
        return new Agreement(
                spreads > 0 ? mean(pairs, pair -> (pair.emulated - emulated) * (pair.raw - raw)) / spreads : Double.NaN,
                Math.sqrt(mean(pairs, pair -> pair.gap() * pair.gap())),
                mean(pairs, Pair::gap),
                mean(pairs, pair -> Math.signum(pair.emulated) == Math.signum(pair.raw) ? 1 : 0),
                pairs);
    }

    private static double mean(List<Pair> pairs, ToDoubleFunction<Pair> value) {
        return pairs.stream().mapToDouble(value).average().orElseThrow();
    }

    public List<Pair> worst() {
        return pairs.subList(0, Math.min(WORST, pairs.size()));
    }
}
