package org.isotherm.valuation.damages;

import java.util.Arrays;
import java.util.Optional;
import org.isotherm.numerics.RandomStream;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;

/** Detects whether a damage has an error, so that its draws differ from its central estimate. */
public final class DamageErrors {
    private static final double[] SAMPLE_DEGREES = {1, 2, 3};

    private DamageErrors() {}

    public static boolean hasError(DamageModel damage, EconomicScenario economy) {
        return switch (damage) {
            case ShareLosses share -> !Arrays.equals(share.at(SAMPLE_DEGREES, 0), share.at(SAMPLE_DEGREES, 1));
            case LaggedLosses lagged -> lagged.relativeError() > 0;
            case GrowthLosses growth -> growth.rule().getResponse().hasError();
            case CurveLosses priced ->
                !priced.curves().draw(RandomStream.of(1)).equals(priced.curves().central());
            default -> consumesRandomNumbers(damage, economy);
        };
    }

    /** An add-on does not declare its error, but it must advance the random stream in order to draw one. */
    private static boolean consumesRandomNumbers(DamageModel damage, EconomicScenario economy) {
        RandomStream random = RandomStream.of(1);
        double[] incomeFactors = new double[EconomicScenario.YEARS];
        Arrays.fill(incomeFactors, 1);
        damage.on(economy).in(new DamageModel.Draw(Optional.of(random), incomeFactors));
        return random.normal() != RandomStream.of(1).normal();
    }
}
