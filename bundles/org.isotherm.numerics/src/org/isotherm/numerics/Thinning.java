package org.isotherm.numerics;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses which of too many items to draw. */
public final class Thinning {
    private Thinning() {}

    /**
     * The places of the items to keep, in order: the lowest and the highest in each measure, and others up to
     * {@code most} at random, since every nth row of a panel could be the same year again and again. The choice always
     * repeats.
     */
    public static int[] keep(int most, double[]... measures) {
        int count = measures[0].length;
        if (count <= most) {
            return IntStream.range(0, count).toArray();
        }
        BitSet kept = new BitSet(count);
        for (double[] measure : measures) {
            IntStream.range(0, count)
                    .filter(i -> Double.isFinite(measure[i]))
                    .reduce((a, b) -> measure[b] < measure[a] ? b : a)
                    .ifPresent(kept::set);
            IntStream.range(0, count)
                    .filter(i -> Double.isFinite(measure[i]))
                    .reduce((a, b) -> measure[b] > measure[a] ? b : a)
                    .ifPresent(kept::set);
        }
        RandomStream random = RandomStream.of(0);
        for (int size = kept.cardinality(); size < most; ) {
            int place = random.index(count);
            size += kept.get(place) ? 0 : 1;
            kept.set(place);
        }
        return kept.stream().toArray();
    }
}
