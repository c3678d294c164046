package org.isotherm.valuation.steps;

import java.util.List;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Setting;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.valuation.damages.DamageErrors;
import org.isotherm.valuation.steps.model.SocialCost;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;

/** Resolves the number of draws of a cost, and rejects settings that this number would leave without effect. */
final class DrawCount {
    private static final int DEFAULT_DRAWS = 1000;
    private static final String DRAWS = ValuationPackage.Literals.SOCIAL_COST__DRAWS.getName();

    private DrawCount() {}

    static int resolve(SocialCost step, Climate climate, EconomicScenario economy, List<DamageModel> damages) {
        int memberCount = climate.run().members().count();
        // Draws cycle through the members, so only a multiple of memberCount weights them equally.
        int defaultCount = Math.ceilDiv(DEFAULT_DRAWS, memberCount) * memberCount;
        Integer requested = step.getDraws();
        if (requested == null) {
            if (economy.growthSpread() > 0
                    || damages.stream().anyMatch(damage -> DamageErrors.hasError(damage, economy))) {
                return defaultCount;
            }
            Setting key = Setting.of(step, ValuationPackage.Literals.SOCIAL_COST__KEY);
            if (step.eIsSet(key.parameter().attribute())) {
                throw new InputException(
                        "The parameter key has no effect, because no damage has an error and growthSpread is 0.",
                        QuickFix.set(key.parameter().name(), key.parameter().defaultText()));
            }
            return 0;
        }
        if (requested == 0 && economy.growthSpread() > 0) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    DRAWS,
                    "The growthSpread of '" + step.getEconomy() + "' has no effect while draws is 0.",
                    QuickFix.set(DRAWS, defaultCount));
        }
        // The built-in members are in random order, but a user's table may be sorted.
        if (climate.ownMembers() && requested > 0 && requested < memberCount) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    DRAWS,
                    "With " + requested + " draws, only the first " + requested + " of the " + memberCount
                            + " members of '" + step.getClimate() + "' would count.",
                    QuickFix.set(DRAWS, defaultCount));
        }
        return requested;
    }
}
