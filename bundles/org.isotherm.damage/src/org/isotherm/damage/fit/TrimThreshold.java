package org.isotherm.damage.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isotherm.damage.standard.RegionRows;
import org.isotherm.damage.standard.Shards;
import org.isotherm.damage.standard.Sums;
import org.isotherm.numerics.Progress;

/**
 * An exact quantile of the impacts' sizes, without holding them all. Sizes sort as their bits do, so each pass counts
 * the next bits of those that are still candidates, until few enough remain to be sorted.
 */
final class TrimThreshold {
    static final int MOST_SORTED = 1 << 20;
    private static final int BITS_PER_PASS = 12;

    private TrimThreshold() {}

    static double of(Shards shards, long rowCount, double share, int mostSorted, Progress progress) {
        if (share == 0) {
            return 0;
        }
        double position = share * (rowCount - 1);
        long rank = (long) position;
        double fraction = position - rank;
        Candidates candidates = new Candidates(0, Long.SIZE - 1);
        long count = rowCount;
        while (count > mostSorted && candidates.openBits > 0) {
            Candidates counted = candidates;
            Counts counts = shards.sum(() -> new Counts(counted), progress.silent());
            if (counts.zeros > rank + 1) {
                return 0;
            }
            int bin = 0;
            while (rank >= counts.bins[bin]) {
                rank -= counts.bins[bin++];
            }
            count = counts.bins[bin];
            candidates = new Candidates(
                    counted.prefix << counted.openBits - counted.nextOpenBits() | bin, counted.nextOpenBits());
        }
        Candidates last = candidates;
        Sizes sizes = shards.sum(() -> new Sizes(last), progress);
        double[] sorted =
                sizes.parts.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        LongToDoubleFunction ranked =
                place -> last.openBits == 0 ? Double.longBitsToDouble(last.prefix) : sorted[(int) place];
        double below = ranked.applyAsDouble(rank);
        double above = rank + 1 < count ? ranked.applyAsDouble(rank + 1) : sizes.leastAbove;
        return fraction == 0 ? below : below + fraction * (above - below);
    }

    /** The sizes whose bits begin with a prefix. */
    private record Candidates(long prefix, int openBits) implements Serializable {
        int nextOpenBits() {
            return Math.max(0, openBits - BITS_PER_PASS);
        }
    }

    private static long bits(double impact) {
        return Double.doubleToRawLongBits(impact) & Long.MAX_VALUE;
    }

    private static final class Counts implements Sums<Counts> {
        private static final long serialVersionUID = 1;
        private final Candidates candidates;
        private final long[] bins;
        private long zeros;

        Counts(Candidates candidates) {
            this.candidates = candidates;
            bins = new long[1 << candidates.openBits - candidates.nextOpenBits()];
        }

        @Override
        public void add(RegionRows region) {
            int shift = candidates.nextOpenBits();
            for (double impact : region.impact()) {
                if (bits(impact) >>> candidates.openBits == candidates.prefix) {
                    bins[(int) (bits(impact) >>> shift) & bins.length - 1]++;
                    zeros += impact == 0 ? 1 : 0;
                }
            }
        }

        @Override
        public void merge(Counts other) {
            Arrays.setAll(bins, bin -> bins[bin] + other.bins[bin]);
            zeros += other.zeros;
        }
    }

    private static final class Sizes implements Sums<Sizes> {
        private static final long serialVersionUID = 1;
        private final Candidates candidates;
        private final ArrayList<double[]> parts = new ArrayList<>();
        private double leastAbove = Double.POSITIVE_INFINITY;

        Sizes(Candidates candidates) {
            this.candidates = candidates;
        }

        @Override
        public void add(RegionRows region) {
            DoubleStream.Builder found = DoubleStream.builder();
            for (double impact : region.impact()) {
                long prefix = bits(impact) >>> candidates.openBits;
                if (prefix == candidates.prefix && candidates.openBits > 0) {
                    found.add(Math.abs(impact));
                } else if (Math.abs(impact) < leastAbove && prefix > candidates.prefix) {
                    leastAbove = Math.abs(impact);
                }
            }
            parts.add(found.build().toArray());
        }

        @Override
        public void merge(Sizes other) {
            parts.addAll(other.parts);
            leastAbove = Math.min(leastAbove, other.leastAbove);
        }
    }
}
