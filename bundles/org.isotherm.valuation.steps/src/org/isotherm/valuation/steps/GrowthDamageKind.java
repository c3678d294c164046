package org.isotherm.valuation.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.steps.CelsiusColumn;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.WorldMap;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.valuation.damages.CountryClimates;
import org.isotherm.valuation.damages.GrowthLosses;
import org.isotherm.valuation.steps.model.GrowthDamage;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.Baseline;
import org.isotherm.values.CountryClimate;
import org.isotherm.values.DamageModel;
import org.isotherm.values.response.Modifier;
import org.isotherm.values.response.Outcome;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.ResponseSource;
import org.isotherm.values.response.TemperatureResponse;
import org.isotherm.values.response.Timing;
import org.isotherm.values.response.Transform;

/** Burke, Hsiang and Miguel's damages, as published or from a panel regression. */
final class GrowthDamageKind implements StepKind<GrowthDamage> {
    /** Published responses move growth by a point or two for each degree. */
    private static final double MAX_POINTS = 20;

    /** What readers see for log points, which could be mistaken for an unscaled change in the logarithm. */
    private static final String LEVEL_UNIT = "% (100 × log)";

    @Override
    public EClass type() {
        return ValuationPackage.Literals.GROWTH_DAMAGE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(DamageModel.class);
    }

    @Override
    public void check(GrowthDamage step, Problems problems) {
        if (StepInputs.given(step.getCurve()).isPresent() && step.getOutcomeScale() == null) {
            problems.add(
                    step,
                    ValuationPackage.Literals.GROWTH_DAMAGE__OUTCOME_SCALE,
                    "Give 1 if the regression's outcome is a fraction, or 100 if it is in percent.");
        }
        StepInputs.checkBaseline(
                step,
                ValuationPackage.Literals.GROWTH_DAMAGE__BASELINE_TO,
                step.getBaselineFrom(),
                step.getBaselineTo(),
                problems);
    }

    @Override
    public Result run(GrowthDamage step, StepContext context) {
        Result.Builder result = Result.builder();
        ResponseRule rule = createRule(step, context);
        TemperatureResponse response = rule.getResponse();
        CountryClimates countries = readCountries(step, response, context, result);
        GrowthLosses damage = new GrowthLosses(
                StepInputs.given(step.getTitle()).orElse(label(step, response)),
                rule,
                countries,
                step.getHottest(),
                step.getPersistence(),
                step.getLastYear());
        Table table = tabulateCountries(damage, result);
        double[] changes = table.numbers("change");
        double largest = Arrays.stream(changes).map(Math::abs).max().orElseThrow();
        boolean isLevel = response.isLevelEffect();
        String subject = isLevel ? "output" : "growth";
        String unit = isLevel ? LEVEL_UNIT : "points a year";
        if (largest > MAX_POINTS) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    StepInputs.given(step.getCurve()).isPresent() ? "curve" : "linear",
                    "One degree changes a country's " + subject + " by up to " + Numbers.rounded(largest, 3) + " "
                            + unit + ". Check the scale of the coefficients, which must give a fraction.");
        }
        XyChart chart = response.modifiers().isEmpty()
                ? drawCurve(damage)
                : XyChart.of(
                        "Mean temperature, °C",
                        "Change at 1 °C of global warming, " + unit,
                        Series.line(damage.label(), table.numbers("temperature"), changes)
                                .styled(Series.Style.POINTS));
        Figure figure = new Figure("response", (isLevel ? "Output" : "Growth") + " and a country's temperature", chart);
        result.value(damage)
                .quantity(Quantity.of(
                                "first_degree",
                                isLevel
                                        ? "Output in the median country at 1 °C, in " + LEVEL_UNIT
                                        : "Growth in the median country at 1 °C",
                                Quantiles.LINEAR.of(
                                        Arrays.stream(changes).sorted().toArray(), 0.5),
                                isLevel ? "log points" : unit)
                        .defined("The change when the world has been 1 °C warmer than in "
                                + countries.baseline().label() + " for " + GrowthLosses.STEP_YEARS + " years."
                                + (isLevel ? " One log point is 0.01 in the logarithm, or about 1 %." : "")
                                + (response.modifiers().values().stream().anyMatch(Modifier.Income.class::isInstance)
                                        ? " Every country is taken as rich here."
                                        : "")))
                .figure(figure.name(), figure.title(), chart);
        if (context.wantsDetail()) {
            WorldMap.add(
                    result,
                    "map",
                    (isLevel ? "Output" : "Growth") + " lost at 1 °C of global warming",
                    isLevel ? LEVEL_UNIT : "Points a year",
                    IntStream.range(0, changes.length)
                            .mapToObj(table.get("region")::text)
                            .toList(),
                    Vectors.scaled(changes, -1));
        }
        if (!isLevel) {
            result.warning(GrowthLosses.FRAGILE);
        }
        response.warnings().forEach(result::warning);
        rule.describe().forEach(result::note);
        return result.table(declareCountries(table, "Change in " + subject, unit))
                .table(ResultTable.of(figure))
                .citation(
                        "Burke, M., S. M. Hsiang and E. Miguel (2015). Global non-linear effect of temperature on economic production. Nature 527. doi:10.1038/nature15725.")
                .build();
    }

    private static ResultTable declareCountries(Table table, String changeHeading, String unit) {
        return ResultTable.of(
                        "countries",
                        "Each country at 1 °C of global warming",
                        table,
                        CostTables.REGION,
                        ColumnSpec.of("temperature", "Baseline temperature", "°C"),
                        ColumnSpec.of("pattern", "Local warming", "°C per global °C"),
                        ColumnSpec.of("change", changeHeading, unit))
                .withLargestAsExcerpt("change", CostTables.EXCERPT_REGION_COUNT);
    }

    private static ResponseRule createRule(GrowthDamage step, StepContext context) {
        if (StepInputs.given(step.getCurve()).isEmpty()) {
            return new ResponseRule(
                    TemperatureResponse.ofQuadratic(step.getLinear(), step.getQuadratic(), new double[][] {
                        {step.getLinearVariance(), step.getCovariance()},
                        {step.getCovariance(), step.getQuadraticVariance()}
                    }),
                    Timing.BY_YEAR,
                    1);
        }
        TemperatureResponse response =
                context.input(step.getCurve(), ResponseSource.class).getResponse(step.getCurve());
        response.outcome()
                .findScaleError(step.getOutcomeScale())
                .ifPresent(error -> Plausibility.rejectUnlessConfirmed(step, Outcome.SCALE_PARAMETER, error));
        if (response.hasSharpBins()) {
            throw new InputException(
                    "A tonne's warming is too small to cross the edges of "
                            + Names.list(
                                    response.findMoving(factor -> factor.transform() instanceof Transform.Bin).stream()
                                            .map(Regressor::name)
                                            .toList())
                            + ", so a cost needs smooth bins. Clear binBandwidth in '" + step.getCurve()
                            + "', or set it above 0.",
                    QuickFix.set("binBandwidth", "").inStep(step.getCurve()));
        }
        return new ResponseRule(response, Timing.valueOf(step.getTiming().getName()), step.getOutcomeScale());
    }

    private static CountryClimates readCountries(
            GrowthDamage step, TemperatureResponse response, StepContext context, Result.Builder result) {
        if (StepInputs.given(step.getCountries()).isEmpty()) {
            result.note(
                            "The countries' temperatures are weighted by population. A curve that was estimated on other temperatures needs a table of those.")
                    .citation(CountryClimate.CITATION);
            return CountryClimates.builtIn();
        }
        return CountryClimates.read(
                StepInputs.loadInCelsius(
                        step, step.getCountries(), step.getTemperature(), CelsiusColumn.Kind.LEVEL, context, result),
                step.getRegion(),
                step.getTemperature(),
                step.getPattern(),
                response.listOwnVariables(),
                new Baseline(step.getBaselineFrom(), step.getBaselineTo()));
    }

    /** Returns the countries that have a damage, and warns of the others and of extrapolation. */
    private static Table tabulateCountries(GrowthLosses damage, Result.Builder result) {
        CountryClimates countries = damage.countries();
        TemperatureResponse response = damage.rule().getResponse();
        TableBuilder rows = new TableBuilder("region", "temperature", "pattern", "change");
        List<String> excluded = new ArrayList<>();
        for (int row = 0; row < countries.names().size(); row++) {
            String name = countries.names().get(row);
            double temperature = countries.temperatures()[row];
            double pattern = countries.patterns()[row];
            damage.findRegion(row)
                    .ifPresentOrElse(
                            region -> rows.row(
                                    name,
                                    temperature,
                                    pattern,
                                    100 * damage.computeStepEffect(region, temperature, temperature + pattern)),
                            () -> excluded.add(name));
        }
        if (excluded.size() == countries.names().size()) {
            throw damage.rule().createNoCountryError();
        }
        if (!excluded.isEmpty()) {
            result.warning(new Diagnostic(
                    "valuation.unsupported-countries",
                    "These countries have no value of " + Names.list(response.listOwnVariables())
                            + " that the regression's sample supports, and so no damage: " + Names.list(excluded) + ".",
                    response.listOwnVariables().stream().map(Subject::ofColumn).toList(),
                    Optional.empty()));
        }
        Table table = rows.build();
        long outsideCount = Arrays.stream(table.numbers("temperature"))
                .filter(degrees -> !response.variable().isObserved(degrees))
                .count();
        if (outsideCount > 0) {
            result.warning(
                    "valuation.outside-sample",
                    outsideCount + " countries start outside "
                            + response.variable().describeRange() + ".");
        }
        return table;
    }

    private static String label(GrowthDamage step, TemperatureResponse response) {
        String effect = step.getPersistence() == 0 || response.isLevelEffect() ? "level" : "growth";
        if (StepInputs.given(step.getCurve()).isPresent()) {
            return "Estimated " + effect + " damages";
        }
        boolean published = Stream.of(
                        ValuationPackage.Literals.GROWTH_DAMAGE__LINEAR,
                        ValuationPackage.Literals.GROWTH_DAMAGE__QUADRATIC,
                        ValuationPackage.Literals.GROWTH_DAMAGE__PERSISTENCE)
                .noneMatch(step::eIsSet);
        return published ? "Burke, Hsiang and Miguel" : "Own " + effect + " damages";
    }

    /** Returns the response that all countries share, where bins take the median bandwidth. */
    private static XyChart drawCurve(GrowthLosses damage) {
        ResponseRule.Region region = damage.rule().findRegion("", Map.of()).orElseThrow();
        CountryClimates countries = damage.countries();
        double[] grid = Vectors.sequence(
                Math.floor(StatUtils.min(countries.temperatures())),
                (int) (StatUtils.max(countries.temperatures()) - StatUtils.min(countries.temperatures())) + 7);
        return XyChart.of(
                "Mean temperature, °C",
                damage.rule().getResponse().isLevelEffect()
                        ? "Output against 0 °C, " + LEVEL_UNIT
                        : "Points of growth, against 0 °C",
                Series.line(
                        damage.label(),
                        grid,
                        Arrays.stream(grid)
                                .map(degrees -> 100 * damage.computeStepEffect(region, 0, degrees))
                                .toArray()),
                Series.line(
                                "Countries in " + countries.baseline().label(),
                                countries.temperatures(),
                                Arrays.stream(countries.temperatures())
                                        .map(degrees -> 100 * damage.computeStepEffect(region, 0, degrees))
                                        .toArray())
                        .styled(Series.Style.POINTS));
    }
}
