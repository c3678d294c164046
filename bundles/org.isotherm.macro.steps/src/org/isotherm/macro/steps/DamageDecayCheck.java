package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isotherm.macro.growth.DamageFit;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;

/** Rejects a fitted damage function that does not decay, since its costs would be an extrapolation over centuries. */
final class DamageDecayCheck {
    /** The paper's cap for regions. */
    static final double DEFAULT_TAIL_CAP = 0.25;

    private static final String TAIL_CAP = "tailCap";
    private static final double MAX_FINAL_SHARE = 0.01;
    /** With fewer horizons than this, a peak up to this year is accepted. */
    private static final int MIN_PEAK_LIMIT = 10;

    private DamageDecayCheck() {}

    /** {@code fittingStep} names the step whose {@code tailCap} constrains {@code fit}. */
    static void check(Step step, DamageFit fit, String fittingStep) {
        double[] sizes =
                Arrays.stream(fit.curve().function().effects()).map(Math::abs).toArray();
        int peakYear = IntStream.range(0, sizes.length)
                .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                .orElseThrow();
        int lastHorizon = fit.target().length - 1;
        boolean persists = sizes[sizes.length - 1] > MAX_FINAL_SHARE * sizes[peakYear];
        if (persists || peakYear > Math.max(lastHorizon, MIN_PEAK_LIMIT)) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    TAIL_CAP,
                    "The fitted damage function does not decay: "
                            + (persists
                                    ? "after " + sizes.length + " years it is "
                                            + Numbers.rounded(100 * sizes[sizes.length - 1] / sizes[peakYear], 3)
                                            + " % of its peak"
                                    : "it grows for " + peakYear + " years")
                            + ", while the response ends at horizon " + lastHorizon
                            + ". Any cost would be an extrapolation. Set tailCap to " + DEFAULT_TAIL_CAP + " in '"
                            + fittingStep + "'.",
                    QuickFix.set(TAIL_CAP, DEFAULT_TAIL_CAP).inStep(fittingStep));
        }
    }
}
