package org.isotherm.values;

import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.RandomStream;

/**
 * Evidence on what warming costs, in the form that a social cost takes. Damages add, and act on neither the economy nor
 * emissions. An implementation never changes, since many threads call it at once.
 */
public interface DamageModel {
    /** A few words for figures, such as "DICE-2016". */
    String label();

    /** Warming reaches it less each run's own mean over these years. */
    Baseline baseline();

    /** Whether it stands for all damages, so that adding another counts some twice. */
    boolean isTotal();

    /** Whether every region loses the same share, whatever the economy. A cost then takes a faster path. */
    default boolean isUniform() {
        return false;
    }

    /** The last year whose emissions it can value. */
    default int lastYear() {
        return Warming.LAST_YEAR;
    }

    /** Does the work that all draws share. Throws an {@code InputException} if the economy does not suit it. */
    Exposure on(EconomicScenario economy);

    /** The damage in one economy. */
    @FunctionalInterface
    interface Exposure {
        /** Settles all that is uncertain, once for the runs with and without a pulse. */
        Losses in(Draw draw);

        /** What readers of a cost should know, given the range of the warming that was valued. */
        default List<String> warnings(double coolest, double warmest) {
            return List.of();
        }

        /** Returns the warnings with their codes. By default it wraps the texts of {@link #warnings}. */
        default List<Diagnostic> listDiagnostics(double minWarming, double maxWarming) {
            return warnings(minWarming, maxWarming).stream()
                    .map(Diagnostic::ofMessage)
                    .toList();
        }

        /** Whether there is evidence for this region of the economy. Otherwise its part of a cost is blank. */
        default boolean hasData(int regionIndex) {
            return true;
        }
    }

    /**
     * One draw.
     *
     * @param random the damage's own stream; empty when the estimates count as certain
     * @param incomeFactors what all incomes are multiplied by, in each year from 2020
     */
    record Draw(Optional<RandomStream> random, double[] incomeFactors) {

        /** The next standard normal number, or 0 when the estimates count as certain. */
        public double normal() {
            return random.isPresent() ? random.get().normal() : 0;
        }
    }

    /** The damage in one draw. It must be continuous in warming, because a pulse is small and misses any jump. */
    @FunctionalInterface
    interface Losses {
        /**
         * The share of output lost, by region and then by year from 2020. Gains are negative. Regions may share an
         * array.
         */
        double[][] shares(Warming warming);
    }
}
