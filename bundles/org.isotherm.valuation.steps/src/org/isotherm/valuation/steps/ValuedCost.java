package org.isotherm.valuation.steps;

import java.util.List;
import java.util.stream.Collectors;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.Money;
import org.isotherm.results.Quantity;
import org.isotherm.valuation.cost.Cost;
import org.isotherm.valuation.cost.CostSettings;
import org.isotherm.valuation.cost.Discounting;
import org.isotherm.valuation.cost.Pulse;
import org.isotherm.valuation.economy.Dollars;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;

/** A social cost, with all that its label must name. */
record ValuedCost(
        Cost cost,
        Pulse pulse,
        Dollars dollars,
        CostSettings settings,
        Climate climate,
        EconomicScenario economy,
        List<DamageModel> damages) {
    /** An amount of 2020 in the dollars of the results. */
    double inDollars(double amount) {
        return amount * dollars.prices();
    }

    double[] inDollars(double[] amounts) {
        return Vectors.scaled(amounts, dollars.prices());
    }

    double value() {
        return inDollars(cost.headline().certaintyEquivalent());
    }

    double percentile(int percent) {
        return inDollars(cost.headline().quantile(percent / 100.0));
    }

    boolean isSpread() {
        return cost.headline().costs().length > 1;
    }

    /** Whether the regions differ in their share lost, so that some may gain. */
    boolean isRegional() {
        return economy.regions().size() > 1 && !damages.stream().allMatch(DamageModel::isUniform);
    }

    Money getMoney() {
        return Money.ofDollars(dollars.year(), "per tonne of " + pulse.gas());
    }

    String axis() {
        return getMoney().formatDatedUnit();
    }

    /** Returns the note of a table of this cost. */
    String describeAssumptions() {
        return "For " + heading() + ". " + describeInputs();
    }

    String describeInputs() {
        return "Damages: " + evidence() + ", to " + settings.lastYear() + ". Economy: " + EconomyKind.getLabel(economy)
                + "." + describeDamageEnds();
    }

    String evidence() {
        return damages.stream().map(DamageModel::label).collect(Collectors.joining(" + "));
    }

    String scenario() {
        return climate.run().scenario().label();
    }

    /** The rule, with any equity weights. */
    String discounting(Discounting rule) {
        return rule.label()
                + settings.equity()
                        .map(region -> " and equity weights relative to " + region)
                        .orElse("");
    }

    String discounting() {
        return discounting(settings.rules().getFirst());
    }

    /** Such as "CO2 emitted in 2020 under SSP2-4.5, at EPA's 2 % rule". */
    String heading() {
        return pulse.gas() + " emitted in " + pulse.year() + " under " + scenario() + ", at " + discounting();
    }

    /** The cost, with its interval and all that a reader must know to quote it. */
    Quantity quantity(String name, String label) {
        Quantity quantity = Quantity.of(name, label, value(), getMoney())
                .defined("The certainty equivalent for " + heading() + ", in US dollars of " + dollars.year() + ". "
                        + describeInputs());
        return isSpread() ? quantity.within(percentile(5), percentile(95), Fan.WIDE, spread()) : quantity;
    }

    /** Returns a sentence for each damage that stops accruing before the cost's last year. */
    private String describeDamageEnds() {
        return damages.stream()
                .filter(damage -> damage.lastYear() < settings.lastYear())
                .map(damage -> (damages.size() == 1 ? " The damage" : " The damage '" + damage.label() + "'")
                        + " stops accruing in " + damage.lastYear()
                        + ", so emissions close to that year cost almost nothing.")
                .collect(Collectors.joining());
    }

    /** What the percentiles are of. */
    String spread() {
        return "90 % of " + cases();
    }

    /** What the cost is a mean over. */
    String cases() {
        return settings.draws() == 0 ? "climates" : "draws";
    }
}
