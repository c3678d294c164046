package org.isotherm.valuation.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.valuation.cost.Cost;
import org.isotherm.valuation.cost.CostSettings;
import org.isotherm.valuation.cost.Discounting;
import org.isotherm.valuation.cost.Pulse;
import org.isotherm.valuation.cost.PulseResponse;
import org.isotherm.valuation.cost.Valuation;
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.steps.model.DiscountRule;
import org.isotherm.valuation.steps.model.SocialCost;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;

/** Values a tonne, and then any other gases and years for the table of costs. */
final class SocialCostKind implements StepKind<SocialCost> {
    private static final int MOST_RATES = 10;

    @Override
    public EClass type() {
        return ValuationPackage.Literals.SOCIAL_COST;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(ValuedCost.class);
    }

    @Override
    public void check(SocialCost step, Problems problems) {
        if (step.getEmissionYear() > step.getLastYear()) {
            problems.add(
                    step,
                    ValuationPackage.Literals.SOCIAL_COST__EMISSION_YEAR,
                    "The year of emission must not lie after the last year, " + step.getLastYear() + ".");
        }
        if (step.getOtherYears().stream().anyMatch(year -> year > step.getLastYear())) {
            problems.add(
                    step,
                    ValuationPackage.Literals.SOCIAL_COST__OTHER_YEARS,
                    "No year of emission may lie after the last year, " + step.getLastYear() + ".");
        }
        if (step.getConstantRates().size() > MOST_RATES) {
            problems.add(
                    step,
                    ValuationPackage.Literals.SOCIAL_COST__CONSTANT_RATES,
                    "Give at most " + MOST_RATES + " rates.");
        }
        if (Set.copyOf(step.getDamages()).size() < step.getDamages().size()) {
            problems.add(step, ValuationPackage.Literals.SOCIAL_COST__DAMAGES, "A damage is named twice.");
        }
        if (StepInputs.given(step.getEquity()).isPresent()
                && (step.getDiscounting() == DiscountRule.CONSTANT
                        || step.getDiscounting() == DiscountRule.RAMSEY && step.getElasticity() == 0)) {
            StepInputs.rejectUnused(
                    step,
                    ValuationPackage.Literals.SOCIAL_COST__EQUITY,
                    "the discounting has an elasticity of 0, which weights all regions equally",
                    problems);
        }
        PriceIndexCheck.validate(
                step,
                ValuationPackage.Literals.SOCIAL_COST__PRICE_INDEX,
                step.getDollarYear(),
                step.getPriceIndex(),
                problems);
    }

    @Override
    public Optional<List<String>> choices(
            SocialCost step, Setting setting, Function<String, Optional<Result>> results) {
        if (setting.parameter().attribute() != ValuationPackage.Literals.SOCIAL_COST__EQUITY) {
            return Optional.empty();
        }
        return Optional.of(Stream.concat(
                        Stream.of(Economies.WORLD),
                        StepInputs.given(step.getEconomy())
                                .flatMap(results)
                                .flatMap(result -> result.value(EconomicScenario.class))
                                .stream()
                                .flatMap(economy -> economy.regions().stream()))
                .distinct()
                .toList());
    }

    @Override
    public Result run(SocialCost step, StepContext context) {
        List<Pulse> pulses =
                pulses(step).limit(context.wantsDetail() ? Long.MAX_VALUE : 1).toList();
        ValuedCost headline =
                value(step, pulses.getFirst(), context, context.progress().part(0, 1.0 / pulses.size()));
        Result.Builder result = Result.builder().value(headline);
        CostReport report = new CostReport(headline);
        report.addHeadlines(result);
        Optional<Fan> yearlyDamages = report.addMarginalDamages(result, context.wantsDetail());
        if (!context.wantsDetail()) {
            return result.build();
        }
        CostTables tables = new CostTables(headline);
        // The stream is lazy, so the draws of only one further pulse are in memory at a time.
        result.table(tables.tabulateCosts(IntStream.range(0, pulses.size())
                .mapToObj(index -> index == 0
                        ? headline
                        : value(
                                step,
                                pulses.get(index),
                                context,
                                context.progress()
                                        .part((double) index / pulses.size(), (index + 1.0) / pulses.size())))));
        report.addDetail(result, yearlyDamages.orElseThrow());
        if (step.isWriteDraws()) {
            result.table(tables.tabulateDraws());
        }
        if (pulses.stream().anyMatch(pulse -> pulse.gas() != Gas.CO2)) {
            result.note(
                    "The climate model matters far more for CH4 and N2O than for CO2. With Howard and Sterner's damages, other climate models move their costs by up to about a half.");
        }
        return result.build();
    }

    /** The step's own pulse comes first. */
    private static Stream<Pulse> pulses(SocialCost step) {
        return Stream.concat(
                        Stream.of(Gas.valueOf(step.getGas().getName())),
                        step.isAllGases() ? Stream.of(Gas.values()) : Stream.empty())
                .flatMap(gas -> Stream.concat(Stream.of(step.getEmissionYear()), step.getOtherYears().stream())
                        .map(year -> Pulse.of(gas, year)))
                .distinct();
    }

    private static ValuedCost value(SocialCost step, Pulse pulse, StepContext context, Progress progress) {
        Climate climate = context.input(step.getClimate(), Climate.class);
        EconomicScenario economy = context.input(step.getEconomy(), EconomicScenario.class);
        List<DamageModel> damages = step.getDamages().stream()
                .map(name -> context.input(name, DamageModel.class))
                .toList();
        validateInputs(step, economy, damages);
        CostSettings settings = new CostSettings(
                context.wantsDetail() ? rules(step) : List.of(rule(step)),
                StepInputs.given(step.getEquity()).map(String::strip),
                step.getLastYear(),
                DrawCount.resolve(step, climate, economy, damages),
                step.getKey());
        Cost cost = Valuation.of(
                PulseResponse.of(climate.run(), pulse, context.workers(), progress.silent()),
                economy,
                damages,
                settings,
                context.workers(),
                progress);
        return new ValuedCost(
                cost,
                pulse,
                StepInputs.dollars(step.getDollarYear(), step.getPriceIndex()).orElseThrow(),
                settings,
                climate,
                economy,
                damages);
    }

    private static void validateInputs(SocialCost step, EconomicScenario economy, List<DamageModel> damages) {
        if (StepInputs.given(step.getEquity()).isPresent() && economy.regions().size() == 1) {
            throw new InputException(
                    "The parameter equity has no effect, because '" + step.getEconomy() + "' has only one region.",
                    QuickFix.set(ValuationPackage.Literals.SOCIAL_COST__EQUITY.getName(), ""));
        }
        damages.stream()
                .filter(damage -> damage.isTotal() && damages.size() > 1)
                .findFirst()
                .ifPresent(
                        total -> Plausibility.rejectUnlessConfirmed(
                                step,
                                ValuationPackage.Literals.SOCIAL_COST__DAMAGES.getName(),
                                "'" + total.label()
                                        + "' includes all damages, so adding another counts some twice. Value each in a separate cost."));
    }

    private static List<Discounting> rules(SocialCost step) {
        return Stream.concat(
                        Stream.of(rule(step), Discounting.EPA_1_5, Discounting.EPA_2, Discounting.EPA_2_5),
                        step.getConstantRates().stream().map(Discounting::constant))
                .distinct()
                .toList();
    }

    private static Discounting rule(SocialCost step) {
        return switch (step.getDiscounting()) {
            case EPA_15 -> Discounting.EPA_1_5;
            case EPA_2 -> Discounting.EPA_2;
            case EPA_25 -> Discounting.EPA_2_5;
            case CONSTANT -> Discounting.constant(step.getRate());
            case RAMSEY -> Discounting.ramsey(step.getTimePreference(), step.getElasticity());
        };
    }
}
