package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.macro.growth.CarbonPulse;
import org.isotherm.macro.growth.DamageFit;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.growth.GridSolver;
import org.isotherm.macro.growth.GrowthModel;
import org.isotherm.macro.growth.GrowthSolver;
import org.isotherm.macro.growth.PathSolver;
import org.isotherm.macro.growth.ScaleBands;
import org.isotherm.macro.growth.ScaleUncertainty;
import org.isotherm.macro.growth.WarmingEffects;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.steps.model.GrowthScenario;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Money;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.WarmingPath;

/** Solves the growth model under warming, and prices a pulse of carbon. */
final class GrowthScenarioKind implements StepKind<GrowthScenario> {
    private static final Measure OUTPUT = new Measure("output", "Output", WarmingEffects::output);
    private static final Measure WELFARE = new Measure("welfare", "Welfare", WarmingEffects::welfare);
    private static final List<Measure> MEASURES = List.of(
            OUTPUT,
            new Measure("capital", "Capital", WarmingEffects::capital),
            new Measure("consumption", "Consumption", WarmingEffects::consumption),
            WELFARE);
    private static final String AXIS = SolvedScenario.CHANGE_UNIT;
    private static final String COST_QUALIFIER = "per tonne of CO2";

    @Override
    public EClass type() {
        return MacroPackage.Literals.GROWTH_SCENARIO;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(SolvedScenario.class);
    }

    @Override
    public Optional<Result> preview(GrowthScenario step, StepContext context) {
        WarmingPath path = context.input(step.getWarming(), WarmingPath.class);
        return Optional.of(Result.builder()
                .figure(
                        "warming",
                        "Warming that the economy meets",
                        XyChart.of(
                                "Year",
                                "°C above " + Economy.FIRST_YEAR,
                                line("Warming", GrowthModel.warmingSinceStart(path))))
                .build());
    }

    @Override
    public Result run(GrowthScenario step, StepContext context) {
        SolvedScenario scenario = scenario(step, context);
        Progress progress = context.progress().part(0, context.wantsDetail() ? 1.0 / 3 : 1);
        Solution solution = Solution.of(scenario.model(), scenario, progress);
        WarmingEffects effects = solution.effects;
        Result.Builder result = Result.builder().value(scenario);
        Optional<ScaleUncertainty.Perturbed<Solution>> perturbed = context.wantsDetail()
                ? scenario.perturb(model -> Solution.of(model, scenario, progress.silent()), context.workers(), result)
                : Optional.empty();
        if (scenario.damages().value(ScaleUncertainty.class).isEmpty() && context.wantsDetail()) {
            MacroSettings.rejectUnusedConfidence(step, step.getDamages());
        }
        Optional<Bands> bands = perturbed.map(near -> new Bands(effects, near, scenario.createBands()));
        addHeadlines(result, step, solution, bands);
        result.figure(
                "paths",
                "The economy under warming",
                XyChart.of(
                        "Year",
                        AXIS,
                        MEASURES.stream()
                                .map(measure -> bands.filter(_ -> measure == OUTPUT)
                                        .map(known -> known.createSeries(measure))
                                        .orElseGet(() -> line(measure.label, measure.path.apply(effects))))
                                .toArray(Series[]::new)));
        if (!context.wantsDetail()) {
            return result.build();
        }
        result.table(declarePaths(paths(effects)).withNote(scenario.note()));
        bands.ifPresent(known -> addBands(result, known, scenario.note()));
        result.note("Solved by the " + step.getSolver().getLiteral()
                + " solver. The two solvers differ slightly, so compare only scenarios that use the same one.");
        if (scenario.damages()
                .value(DamageFit.class)
                .filter(fit -> !fit.economy().equals(scenario.model().economy()))
                .isPresent()) {
            result.note("The damage function is held as '" + step.getDamages()
                    + "' fitted it, under other economic parameters. Set them there too to refit it.");
        }
        return result.citation(MacroModule.CITATION).build();
    }

    private static void addHeadlines(
            Result.Builder result, GrowthScenario step, Solution solution, Optional<Bands> bands) {
        String terms = "For CO2 emitted in 2024, in " + dollars(step) + "; " + describeDiscounting(step);
        Quantity cost = Quantity.of("scc", "Social cost of carbon", solution.cost, getCostUnit(step))
                .defined(terms);
        Quantity welfare = Quantity.of(
                        "welfare", "Change in welfare", solution.effects.welfare()[0], "%")
                .listedAs("Welfare")
                .defined("The permanent change in consumption, from 2024, that is worth as much as the warming.");
        Quantity output = Quantity.of(
                        "output_2100",
                        "Change in output in 2100",
                        solution.effects.output()[SolvedScenario.YEAR_2100],
                        "%")
                .listedAs("Output in 2100")
                .defined("Against the economy with no warming after 2024.");
        Quantity marginalCost = Quantity.of(
                        "scc_marginal", "Marginal social cost", solution.marginalCost, getCostUnit(step))
                .defined("The limit for a vanishing pulse. " + terms);
        bands.map(known -> List.of(
                        known.addCostInterval(cost, Solution::cost),
                        SolvedScenario.addInterval(welfare, known.computeBand(WELFARE), 0),
                        SolvedScenario.addInterval(output, known.computeBand(OUTPUT), SolvedScenario.YEAR_2100),
                        known.addCostInterval(marginalCost, Solution::marginalCost)))
                .orElse(List.of(cost, welfare, output, marginalCost))
                .forEach(result::quantity);
    }

    private static String describeDiscounting(GrowthScenario step) {
        return "utility is discounted at " + Numbers.rounded(100 * step.getDiscountRate(), 6)
                + " % a year, with risk aversion " + Numbers.exact(step.getRiskAversion()) + " and no trend growth.";
    }

    private static Money getCostUnit(GrowthScenario step) {
        return step.eIsSet(MacroPackage.Literals.GROWTH_SCENARIO__WORLD_OUTPUT)
                ? Money.ofDollars(COST_QUALIFIER)
                : Money.ofDollars(Economy.FIRST_YEAR, COST_QUALIFIER);
    }

    /** The default world output is the World Bank's NY.GDP.MKTP.PP.CD. A user's figure may be in other dollars. */
    private static String dollars(GrowthScenario step) {
        String output = "a world output of $" + Numbers.rounded(step.getWorldOutput(), 6) + " trillion";
        return step.eIsSet(MacroPackage.Literals.GROWTH_SCENARIO__WORLD_OUTPUT)
                ? "the dollars of " + output + " (at purchasing-power parity only if that figure is)"
                : "2024 dollars at purchasing-power parity, from " + output;
    }

    private record Measure(String name, String label, Function<WarmingEffects, double[]> path) {}

    private record Bands(WarmingEffects effects, ScaleUncertainty.Perturbed<Solution> perturbed, ScaleBands method) {
        BandedResponse computeBand(Measure measure) {
            return method.computePercentBand(new Response(
                    measure.path.apply(effects), perturbed.errors(each -> measure.path.apply(each.effects))));
        }

        Quantity addCostInterval(Quantity cost, ToDoubleFunction<Solution> value) {
            return SolvedScenario.addInterval(
                    cost,
                    method.computeCostBand(
                            new Response(new double[] {cost.value()}, new double[] {perturbed.error(value)})),
                    0);
        }

        Series createSeries(Measure measure) {
            BandedResponse band = computeBand(measure);
            return line(measure.label, band.response().estimates())
                    .withBand(
                            band.level().label(),
                            Arrays.copyOf(band.lower(), SolvedScenario.YEARS_SHOWN),
                            Arrays.copyOf(band.upper(), SolvedScenario.YEARS_SHOWN));
        }
    }

    private record Solution(WarmingEffects effects, double cost, double marginalCost) {
        static Solution of(GrowthModel model, SolvedScenario scenario, Progress progress) {
            return new Solution(
                    model.effects(scenario.warming(), progress.part(0, 0.5)),
                    model.socialCost(scenario.pulse(), progress.part(0.5, 1)),
                    model.marginalSocialCost(scenario.pulse()));
        }
    }

    private static SolvedScenario scenario(GrowthScenario step, StepContext context) {
        GrowthSolver solver = switch (step.getSolver()) {
            case GRID -> new GridSolver(step.getGridPoints());
            case PATH -> new PathSolver(step.getStepsPerYear());
        };
        return new SolvedScenario(
                new GrowthModel(
                        MacroSettings.economy(step),
                        context.input(step.getDamages(), DamageFunction.class),
                        step.getDamageDelay(),
                        solver),
                context.input(step.getWarming(), WarmingPath.class),
                new CarbonPulse(step.getPulseSize(), step.getConsumptionShare() * step.getWorldOutput() * 1e12),
                context.result(step.getDamages()),
                new Confidence(step.getConfidence()),
                getCostUnit(step),
                "Scenario '" + step.getName() + "' has the warming of '" + step.getWarming() + "'; "
                        + describeDiscounting(step));
    }

    private static Table paths(WarmingEffects effects) {
        Table table = Table.of(years(), new NumberColumn("warming", effects.warming()));
        for (Measure measure : MEASURES) {
            table = table.with(new NumberColumn(measure.name, measure.path.apply(effects)));
        }
        return table.with(new NumberColumn(
                "output_per_degree",
                IntStream.range(0, Economy.YEARS)
                        .mapToDouble(t ->
                                effects.warming()[t] == 0 ? Double.NaN : effects.output()[t] / effects.warming()[t])
                        .toArray()));
    }

    private static ResultTable declarePaths(Table paths) {
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                ColumnSpec.YEAR,
                ColumnSpec.of("warming", "Warming", "°C above " + Economy.FIRST_YEAR),
                ColumnSpec.of("output_per_degree", "Output per degree", "% per °C")));
        MEASURES.forEach(measure -> specs.add(ColumnSpec.of(measure.name, measure.label, "%")));
        return new ResultTable("paths", "Warming and its effects, against no warming", paths, specs);
    }

    private static void addBands(Result.Builder result, Bands bands, String note) {
        List<ColumnSpec> specs = new ArrayList<>(List.of(ColumnSpec.YEAR));
        Table table = Table.of(years());
        List<String> asymmetricPaths = new ArrayList<>();
        for (Measure measure : MEASURES) {
            BandedResponse band = bands.computeBand(measure);
            if (!bands.method.isSymmetricBandValid(band.response())) {
                asymmetricPaths.add(measure.name);
            }
            specs.add(ColumnSpec.of(measure.name + "_se", measure.label + ": standard error", "%"));
            specs.add(ColumnSpec.of(measure.name + "_lower", measure.label + ": lower limit", "%"));
            specs.add(ColumnSpec.of(measure.name + "_upper", measure.label + ": upper limit", "%"));
            table = table.with(new NumberColumn(
                            measure.name + "_se", band.response().errors()))
                    .with(new NumberColumn(measure.name + "_lower", band.lower()))
                    .with(new NumberColumn(measure.name + "_upper", band.upper()));
            result.figure(
                    measure.name,
                    measure.label + " under warming",
                    XyChart.of("Year", AXIS, bands.createSeries(measure)));
        }
        result.table(new ResultTable(
                                "bands",
                                "Standard errors and " + bands.method.level().label() + " bands",
                                table,
                                specs)
                        .withNote(note))
                .note("The bands come from the delta method, and let only the size of the damages vary.");
        if (!asymmetricPaths.isEmpty()) {
            result.note(SolvedScenario.describeAsymmetricBands(asymmetricPaths));
        }
    }

    private static NumberColumn years() {
        return new NumberColumn("year", Vectors.sequence(Economy.FIRST_YEAR, Economy.YEARS));
    }

    private static Series line(String name, double[] yearly) {
        return Series.line(
                name,
                Vectors.sequence(Economy.FIRST_YEAR, SolvedScenario.YEARS_SHOWN),
                Arrays.copyOf(yearly, SolvedScenario.YEARS_SHOWN));
    }
}
