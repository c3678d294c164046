package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.growth.DamageCurve;
import org.isotherm.macro.growth.DamageFit;
import org.isotherm.macro.growth.DamageTarget;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.growth.WarmingEffects;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.RegionalCosts;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.DamageFunction;

/** Fits and solves the growth model for each region apart. */
final class RegionalCostsKind implements StepKind<RegionalCosts> {
    private static final int DAMAGE_YEARS_SHOWN = 26;

    @Override
    public EClass type() {
        return MacroPackage.Literals.REGIONAL_COSTS;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(RegionalCosts step, StepContext context) {
        return MacroSettings.runWithSettingsOf(step.getScenario(), () -> computeResult(step, context));
    }

    private static Result computeResult(RegionalCosts step, StepContext context) {
        GroupResponses responses = context.input(step.getResponses(), GroupResponses.class);
        SolvedScenario scenario = context.input(step.getScenario(), SolvedScenario.class);
        List<String> names = List.copyOf(responses.output().keySet());

        Result.Builder result = Result.builder();
        ResponseUnitCheck.check(step, step.getResponses(), result, context);
        List<Region> regions = context.workers()
                .map(
                        names.size(),
                        i -> MacroSettings.within("Region '" + names.get(i) + "'", () -> {
                            DamageFit fit = new DamageTarget(
                                            new ShockResponse(
                                                    responses.output().get(names.get(i)), responses.temperature(), 1),
                                            false,
                                            OptionalDouble.of(step.getTailCap()))
                                    .fit(scenario.model().economy());
                            DamageDecayCheck.check(step, fit, step.getName());
                            DamageCurve curve = fit.curve();
                            return new Region(
                                    names.get(i),
                                    curve,
                                    scenario.model()
                                            .withDamages(curve.function())
                                            .effects(
                                                    scenario.warming(),
                                                    context.progress().silent()));
                        }));
        TableBuilder summary = new TableBuilder(
                "region", "welfare", "output_2100", "peak_damage", "a_times_c", "b_plus_half_c", "tail_cap");
        Lines output =
                Lines.byYear(Economy.FIRST_YEAR, SolvedScenario.CHANGE_UNIT).setNote(scenario.note());
        Lines damages = Lines.byHorizon("%");
        for (Region region : regions) {
            DamageFunction function = region.curve.function();
            summary.row(
                    region.name,
                    region.effects.welfare()[0],
                    region.effects.output()[SolvedScenario.YEAR_2100],
                    function.peakDamage(),
                    region.curve.initialSlope(),
                    region.curve.effectiveDecay(),
                    region.curve.tailShare() > step.getTailCap() - 1e-6 && step.getTailCap() < 1 ? "binds" : "slack");
            String label = responses.getLabel(region.name);
            output.addLabelled(
                    region.name,
                    label,
                    Arrays.copyOf(region.effects.output(), SolvedScenario.YEARS_SHOWN),
                    Series.Style.LINE);
            damages.addLabelled(
                    region.name,
                    label,
                    Vectors.scaled(Arrays.copyOf(function.effects(), DAMAGE_YEARS_SHOWN), 100),
                    Series.Style.LINE);
        }
        Table table = summary.build();
        result.figure(
                        "regions",
                        "The cost of warming by region",
                        BarChart.of(
                                SolvedScenario.CHANGE_UNIT,
                                names.stream().map(responses::getLabel).toList(),
                                BarChart.Group.of("Welfare", table.numbers("welfare")),
                                BarChart.Group.of("Output in 2100", table.numbers("output_2100"))))
                .table(declareSummary(table, responses).withNote(scenario.note()));
        output.addTo(result, "output", "Output by region");
        damages.addTo(result, "damage-functions", "Productivity after one degree that lasts one year");
        return result.note("Each region is a closed economy with the parameters and the global warming of '"
                        + step.getScenario() + "'.")
                .citation(MacroModule.CITATION)
                .build();
    }

    private static ResultTable declareSummary(Table table, GroupResponses responses) {
        return ResultTable.of(
                        "regions",
                        "The cost of warming by region",
                        table,
                        ColumnSpec.ofCountry("region").withHeading("Region").withCellLabels(responses.labels()),
                        SolvedScenario.WELFARE,
                        SolvedScenario.OUTPUT_2100,
                        ColumnSpec.of("peak_damage", "Peak loss of productivity", "%"),
                        ColumnSpec.of("a_times_c", "A·C"),
                        ColumnSpec.of("b_plus_half_c", "B + C/2"),
                        ColumnSpec.of("tail_cap", "Tail cap"))
                .withLargestAsExcerpt("welfare", PanelViews.EXCERPT_ROW_COUNT);
    }

    private record Region(String name, DamageCurve curve, WarmingEffects effects) {}
}
