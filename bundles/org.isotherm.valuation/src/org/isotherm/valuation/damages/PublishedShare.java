package org.isotherm.valuation.damages;

import java.util.Arrays;
import org.isotherm.values.Baseline;

/** The published damage functions. */
public enum PublishedShare implements ShareCurve {
    HOWARD_STERNER("Howard and Sterner", Baseline.of(1880)),
    DICE_2016("DICE-2016", Baseline.of(1900)),
    DICE_2023("DICE-2023", Baseline.of(1765)),
    WEITZMAN("Weitzman", Baseline.PREINDUSTRIAL);

    private final String label;
    private final Baseline baseline;

    PublishedShare(String label, Baseline baseline) {
        this.label = label;
        this.baseline = baseline;
    }

    public ShareLosses losses() {
        return new ShareLosses(label, baseline, this);
    }

    @Override
    public double[] at(double[] degrees, double error) {
        return Arrays.stream(degrees).map(warming -> share(warming, error)).toArray();
    }

    private double share(double warming, double error) {
        double square = warming * warming;
        return switch (this) {
            case HOWARD_STERNER -> {
                double loss = (0.00318149737 + 0.000976347 * error) * square;
                yield loss / Math.max(1 + loss, 0.01);
            }
            case DICE_2016 -> (0.00236 + 0.00118 * error) * square;
            case DICE_2023 -> 0.003467 * square;
            case WEITZMAN -> 1 - 1 / (1 + square / (20.46 * 20.46) + Math.pow(Math.max(warming, 0) / 6.081, 6.754));
        };
    }
}
