package org.isotherm.macro.steps;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.growth.DamageFit;
import org.isotherm.macro.growth.DamageTarget;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.growth.GrowthModel;
import org.isotherm.macro.growth.WarmingEffects;
import org.isotherm.macro.steps.model.CostSensitivity;
import org.isotherm.macro.steps.model.GrowthScenario;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Workers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.DamageFunction;

/** Varies a scenario's discount rate, warming and climate sensitivity, one at a time. */
final class CostSensitivityKind implements StepKind<CostSensitivity> {
    private static final List<Double> DISCOUNT_RATES =
            List.of(0.01, 0.015, 0.02, 0.025, 0.03, 0.035, 0.04, 0.045, 0.05);
    private static final List<Double> WARMINGS = List.of(1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0);
    private static final List<Double> SENSITIVITIES = List.of(0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0);
    private static final double WARMING_SO_FAR = 1;
    private static final int MOST_CASES = 1000;

    @Override
    public EClass type() {
        return MacroPackage.Literals.COST_SENSITIVITY;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(CostSensitivity step, StepContext context) {
        return MacroSettings.runWithSettingsOf(step.getScenario(), () -> computeResult(step, context));
    }

    private static Result computeResult(CostSensitivity step, StepContext context) {
        SolvedScenario scenario = context.input(step.getScenario(), SolvedScenario.class);
        Progress progress = context.progress().silent();
        GrowthModel model = scenario.model();
        double cost = model.socialCost(scenario.pulse(), progress);
        WarmingEffects baseline = model.effects(scenario.warming(), progress);
        Table rates = cases("discount_rate", step.getDiscountRates(), DISCOUNT_RATES, context.workers(), rate -> {
            GrowthModel changed = discounted(step, scenario, rate);
            return new Case(
                    changed.effects(scenario.warming(), progress), changed.socialCost(scenario.pulse(), progress));
        });
        Table warmings = cases(
                "warming_2100",
                step.getWarmings(),
                WARMINGS,
                context.workers(),
                warming ->
                        new Case(model.effects(GrowthModel.formulaWarming(warming - WARMING_SO_FAR), progress), cost));
        Table sensitivities = cases(
                "climate_sensitivity",
                step.getClimateSensitivities(),
                SENSITIVITIES,
                Workers.ONE,
                multiple -> new Case(baseline, multiple * cost));
        String costTitle = "The social cost of carbon by ";
        return Result.builder()
                .figure(
                        "discount-rate",
                        costTitle + "discount rate",
                        createCostChart(rates, "Discount rate per year", scenario))
                .figure(
                        "discount-rate-welfare",
                        "Welfare and output by discount rate",
                        createEffectChart(rates, "Discount rate per year"))
                .figure(
                        "warming",
                        "Welfare and output by warming",
                        createEffectChart(warmings, "°C above pre-industrial in 2100"))
                .figure(
                        "climate-sensitivity",
                        costTitle + "climate sensitivity",
                        createCostChart(sensitivities, "Multiple of the median", scenario))
                .table(declareCases("discount-rate", rates, "Discount rate", "per year", scenario))
                .table(declareCases("warming", warmings, "Warming in 2100", "°C above pre-industrial", scenario))
                .table(declareCases(
                        "climate-sensitivity",
                        sensitivities,
                        "Climate sensitivity",
                        "multiple of the median",
                        scenario))
                .note("The damage function is "
                        + (step.isRefit() ? "fitted anew at each discount rate." : "held as it was fitted."))
                .note(
                        "The warming cases follow the paper's formula and leave the social cost as it is, since the pulse is priced alone. Climate sensitivity multiplies the social cost and leaves welfare as it is, since warming is set in degrees.")
                .citation(MacroModule.CITATION)
                .build();
    }

    private record Case(WarmingEffects effects, double cost) {}

    private static GrowthModel discounted(CostSensitivity step, SolvedScenario scenario, double rate) {
        GrowthModel model = scenario.model();
        Economy economy = new Economy(
                rate,
                model.economy().riskAversion(),
                model.economy().capitalShare(),
                model.economy().depreciation());
        DamageFunction damages = step.isRefit() ? refitDamages(step, scenario, economy) : model.damages();
        return new GrowthModel(economy, damages, model.delay(), model.solver());
    }

    private static DamageFunction refitDamages(CostSensitivity step, SolvedScenario scenario, Economy economy) {
        DamageFit fit = scenario.damages()
                .value(DamageTarget.class)
                .orElseThrow(() -> new InputException(
                        "The damages of '" + step.getScenario()
                                + "' were not fitted to a response, so they cannot be refitted.",
                        QuickFix.set("refit", false).inStep(step.getName())))
                .fit(economy);
        if (new StepGraph((Study) step.eContainer()).step(step.getScenario()) instanceof GrowthScenario baseline) {
            DamageDecayCheck.check(step, fit, baseline.getDamages());
        }
        return fit.curve().function();
    }

    private static Table cases(
            String setting, List<Double> chosen, List<Double> usual, Workers workers, DoubleFunction<Case> solve) {
        List<Double> values =
                (chosen.isEmpty() ? usual : chosen).stream().distinct().sorted().toList();
        new Checks()
                .between("The number of cases", values.size(), 1, MOST_CASES)
                .orThrow();
        List<Case> cases = workers.map(
                values.size(),
                i -> MacroSettings.within(
                        "At " + setting + " = " + Numbers.exact(values.get(i)), () -> solve.apply(values.get(i))));
        TableBuilder table = new TableBuilder(setting, "welfare", "output_2100", "scc");
        for (int i = 0; i < values.size(); i++) {
            Case each = cases.get(i);
            table.row(
                    values.get(i),
                    each.effects.welfare()[0],
                    each.effects.output()[SolvedScenario.YEAR_2100],
                    each.cost);
        }
        return table.build();
    }

    /** {@code heading} and {@code unit} are those of the varied setting, which is the first column of {@code cases}. */
    private static ResultTable declareCases(
            String name, Table cases, String heading, String unit, SolvedScenario scenario) {
        return ResultTable.of(
                        name,
                        "By " + heading.toLowerCase(Locale.ROOT),
                        cases,
                        ColumnSpec.ofKey(cases.names().getFirst(), heading).withUnit(unit),
                        SolvedScenario.WELFARE,
                        SolvedScenario.OUTPUT_2100,
                        scenario.declareCost())
                .withNote("Each row changes one setting of the scenario. " + scenario.note());
    }

    private static XyChart createCostChart(Table cases, String axis, SolvedScenario scenario) {
        return XyChart.of(
                axis,
                scenario.costUnit().formatDatedUnit(),
                Series.line("Social cost of carbon", cases.numbers(cases.names().getFirst()), cases.numbers("scc")));
    }

    private static XyChart createEffectChart(Table cases, String axis) {
        double[] x = cases.numbers(cases.names().getFirst());
        return XyChart.of(
                axis,
                SolvedScenario.CHANGE_UNIT,
                Series.line("Welfare", x, cases.numbers("welfare")),
                Series.line("Output in 2100", x, cases.numbers("output_2100")));
    }
}
