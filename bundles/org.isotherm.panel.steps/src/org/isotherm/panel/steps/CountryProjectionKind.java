package org.isotherm.panel.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.panel.projection.Country;
import org.isotherm.panel.projection.ProjectionSettings;
import org.isotherm.panel.projection.Projector;
import org.isotherm.panel.steps.model.CountryProjection;
import org.isotherm.panel.steps.model.PanelFactory;
import org.isotherm.panel.steps.model.PanelPackage;
import org.isotherm.panel.steps.model.Timing;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.WarmingEnsemble;
import org.isotherm.values.WarmingPath;
import org.isotherm.values.response.Outcome;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.TemperatureResponse;
import org.isotherm.values.response.TemperatureVariable;

/** Projects the GDP of countries under warming. */
final class CountryProjectionKind implements StepKind<CountryProjection> {
    private static final String NOTE = "Changes are in GDP per head, against no further warming.";
    private static final int EXCERPT_COUNTRY_COUNT = 20;
    private static final int EXCERPT_PATH_COUNT = 5;

    @Override
    public EClass type() {
        return PanelPackage.Literals.COUNTRY_PROJECTION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public List<Preset> presets() {
        return List.of(new Preset("As Burke, Hsiang and Miguel", () -> {
            CountryProjection step = PanelFactory.eINSTANCE.createCountryProjection();
            step.setDescription(
                    "Their warming path rises evenly from 0 in 2010 to 3.660644 °C in 2100, and their '2100' is 2099.");
            step.setFirstYear(2010);
            step.setLastYear(2099);
            step.setTiming(Timing.AT_ONCE);
            step.setCap(30.0);
            step.setOutcomeScale(1.0);
            return step;
        }));
    }

    @Override
    public Result run(CountryProjection step, StepContext context) {
        Result.Builder result = Result.builder();
        ResponseRule rule = createRule(step, context);
        TemperatureResponse response = rule.getResponse();
        ProjectionSettings settings =
                new ProjectionSettings(step.getFirstYear(), step.getLastYear(), Specifications.given(step.getCap()));
        Projector projector = new Projector(
                rule,
                CountryTable.read(step, response.listOwnVariables(), context, result),
                context.input(step.getWarming(), WarmingPath.class),
                settings);
        Projector.Changes changes = projector.computeCentralChanges();
        Optional<ProjectionBands> bands = computeBands(step, rule, projector, settings, context, result);
        int last = changes.world().length - 1;
        double[] years = Vectors.sequence(step.getFirstYear(), last + 1);
        Series median = createSeries(
                "Median country",
                years,
                IntStream.rangeClosed(0, last).mapToDouble(changes::median).toArray(),
                bands.map(ProjectionBands::median));
        Series world = createSeries("World", years, changes.world(), bands.map(ProjectionBands::world));
        List<String> names =
                projector.getCountries().stream().map(Country::name).toList();
        Confidence level = new Confidence(step.getConfidence());
        String when = " in " + step.getLastYear();
        result.quantity(quantity("median_change", "Change in the median country" + when, median, level))
                .quantity(Quantity.of("losers", "Countries that lose", changes.losers(last), "of " + names.size()))
                .quantity(quantity("world_change", "Change in the world" + when, world, level));
        if (context.wantsDetail()) {
            ProjectionMap.add(result, step, names, changes.countries()[last], context);
            addCountryTables(result, projector, settings, bands, response.variable(), level);
        }
        if (!projector.getExcludedNames().isEmpty()) {
            result.warning(Diagnostic.of(
                            "panel.unsupported-countries",
                            "These countries have no value of " + Names.list(response.listOwnVariables())
                                    + " that the regression's sample supports, and are left out: "
                                    + Names.list(projector.getExcludedNames()) + ".")
                    .withSubject(Subject.ofInput(step.getCountries()))
                    .withSubject(Subject.ofInput(step.getCurve())));
        }
        response.warnings().forEach(result::warning);
        rule.describe().forEach(result::note);
        return result.figure(
                        "paths",
                        "GDP per head under warming",
                        XyChart.of("Year", "% against no warming", median, world))
                .table(ResultTable.of(
                                "world",
                                "Changes in GDP per head",
                                withColumns(
                                        withColumns(Table.of(new NumberColumn("year", years)), "world", world),
                                        "median",
                                        median),
                                declareColumns(level))
                        .withNote(NOTE))
                .note(
                        response.isLevelEffect()
                                ? "Warming shifts the level of GDP per head and leaves its long-run growth, so the effect does not compound."
                                : "Effects on growth compound, so a few cold countries can decide the world's total.")
                .citation(
                        "Burke, M., S. M. Hsiang and E. Miguel (2015). Global non-linear effect of temperature on economic production. Nature 527. doi:10.1038/nature15725.")
                .build();
    }

    private static ResponseRule createRule(CountryProjection step, StepContext context) {
        CurveResponse source = context.input(step.getCurve(), CurveResponse.class);
        TemperatureResponse response = Specifications.given(step.getPoorCurve())
                .map(name -> source.getResponse(
                        step.getCurve(),
                        context.input(name, CurveResponse.class),
                        Specifications.given(step.getThreshold())))
                .orElseGet(() -> source.getResponse(step.getCurve()));
        response.outcome()
                .findScaleError(step.getOutcomeScale())
                .ifPresent(error -> Plausibility.rejectUnlessConfirmed(step, Outcome.SCALE_PARAMETER, error));
        return new ResponseRule(
                response,
                org.isotherm.values.response.Timing.valueOf(step.getTiming().name()),
                step.getOutcomeScale());
    }

    private static Optional<ProjectionBands> computeBands(
            CountryProjection step,
            ResponseRule rule,
            Projector projector,
            ProjectionSettings settings,
            StepContext context,
            Result.Builder result) {
        BandedCurve curve = context.input(step.getCurve(), BandedCurve.class);
        Optional<WarmingEnsemble> ensemble = context.result(step.getWarming())
                .value(WarmingEnsemble.class)
                .filter(members -> members.memberCount() > 1);
        rejectUnusedSettings(step, curve.hasBootstrap(), ensemble.isPresent());
        if (!context.wantsDetail()) {
            return Optional.empty();
        }
        List<double[]> warmings = ensemble.filter(_ -> step.isClimateSpread()).stream()
                .flatMap(members -> IntStream.range(0, members.memberCount()).mapToObj(members.members()))
                .map(settings::computeWarming)
                .toList();
        int[] indices = rule.getResponse().regressors().stream()
                .mapToInt(curve.curve().fit().regressors()::indexOf)
                .toArray();
        List<Projector.Draw> draws = ProjectionBands.createDraws(
                step,
                rule,
                curve.draws().stream()
                        .map(draw -> Arrays.stream(indices)
                                .mapToDouble(index -> draw[index])
                                .toArray())
                        .toList(),
                warmings,
                projector.getCentralDraw());
        if (draws.isEmpty()) {
            return Optional.empty();
        }
        result.note("The intervals are percentiles of " + draws.size() + " draws. They "
                + (curve.hasBootstrap() || step.getDraws() > 0 ? "include" : "omit")
                + " the error of the coefficients, and "
                + (warmings.isEmpty()
                        ? "take the warming as certain."
                        : "include the spread of the climate ensemble, whose median gives the central path."));
        ResponseRule.describeExplosiveDraws(draws.stream()
                        .map(Projector.Draw::coefficients)
                        .filter(rule::isExplosive)
                        .count())
                .ifPresent(result::warning);
        return Optional.of(ProjectionBands.compute(projector, draws, new Confidence(step.getConfidence()), context));
    }

    /** These conditions depend on the inputs, so the Ecore key {@code when} cannot declare them. */
    private static void rejectUnusedSettings(CountryProjection step, boolean hasBootstrap, boolean hasEnsemble) {
        if (hasBootstrap && step.getDraws() > 0) {
            throw new InputException(
                    "draws has no effect, since the bootstrap of '" + step.getCurve() + "' provides the draws.",
                    QuickFix.set("draws", 0));
        }
        if (!hasEnsemble && !step.isClimateSpread()) {
            throw new InputException(
                    "climateSpread has no effect, since '" + step.getWarming() + "' is a single path.",
                    QuickFix.set("climateSpread", true));
        }
        if (step.eIsSet(PanelPackage.Literals.COUNTRY_PROJECTION__CONFIDENCE)
                && !hasBootstrap
                && step.getDraws() == 0
                && !(hasEnsemble && step.isClimateSpread())) {
            throw new InputException(
                    "confidence has no effect without draws, a bootstrap or a climate ensemble.",
                    QuickFix.set("draws", 1000));
        }
    }

    private static Series createSeries(String name, double[] years, double[] changes, Optional<Band> band) {
        Series line = Series.line(name, years, changes);
        return band.map(limits -> line.withBand(limits.label(), limits.lower(), limits.upper()))
                .orElse(line);
    }

    private static Quantity quantity(String name, String label, Series path, Confidence level) {
        int last = path.y().length - 1;
        Quantity quantity =
                Quantity.of(name, label, path.y()[last], "%").defined("In GDP per head, against no further warming.");
        return path.bands().stream()
                .findFirst()
                .map(band -> quantity.within(band.lower()[last], band.upper()[last], level))
                .orElse(quantity);
    }

    /** Declares the columns of all three tables. GDP per head is in the currency of the user's table. */
    private static ColumnSpec[] declareColumns(Confidence level) {
        return Stream.concat(
                        Stream.of(
                                ColumnSpec.COUNTRY,
                                ColumnSpec.YEAR,
                                ColumnSpec.of("temperature", "Temperature", "°C"),
                                ColumnSpec.ofEstimate("gdp_per_head_without_warming", "")
                                        .withHeading("GDP per head without warming"),
                                ColumnSpec.ofEstimate("gdp_per_head_with_warming", "")
                                        .withHeading("GDP per head with warming")),
                        Stream.of(
                                        ColumnSpec.of("world", "World", "%"),
                                        ColumnSpec.of("median", "Median country", "%"),
                                        ColumnSpec.of("change", "Change", "%"))
                                .flatMap(change -> Stream.of(
                                        change,
                                        change.derive(
                                                change.name() + "_lower",
                                                change.heading() + ", lower " + level.label() + " limit"),
                                        change.derive(
                                                change.name() + "_upper",
                                                change.heading() + ", upper " + level.label() + " limit"))))
                .toArray(ColumnSpec[]::new);
    }

    private static Table withColumns(Table table, String name, Series path) {
        Table wider = table.with(new NumberColumn(name, path.y()));
        return path.bands().stream()
                .findFirst()
                .map(band -> wider.with(new NumberColumn(name + "_lower", band.lower()))
                        .with(new NumberColumn(name + "_upper", band.upper())))
                .orElse(wider);
    }

    private static void addCountryTables(
            Result.Builder result,
            Projector projector,
            ProjectionSettings settings,
            Optional<ProjectionBands> bands,
            TemperatureVariable variable,
            Confidence level) {
        List<Country> countries = projector.getCountries();
        Projector.Draw central = projector.getCentralDraw();
        int yearCount = central.warming().length;
        Map<String, IntFunction<double[]>> series = new LinkedHashMap<>();
        series.put("year", _ -> Vectors.sequence(settings.firstYear(), yearCount));
        series.put("temperature", index -> settings.computeTemperatures(countries.get(index), central.warming()));
        series.put("change", index -> projector.convertToChanges(index, projector.computeIncomes(index, central)));
        series.put("gdp_per_head_without_warming", projector::getBaselineIncomes);
        series.put("gdp_per_head_with_warming", index -> projector.computeIncomes(index, central));
        bands.map(ProjectionBands::countries).ifPresent(limits -> {
            series.put("change_lower", index -> limits.get(index).lower());
            series.put("change_upper", index -> limits.get(index).upper());
        });
        List<Column> columns = new ArrayList<>(List.of(TextColumn.of(
                "country",
                countries.stream()
                        .flatMap(country -> Collections.nCopies(yearCount, country.name()).stream())
                        .toList())));
        series.forEach((name, values) -> columns.add(new NumberColumn(
                name,
                IntStream.range(0, countries.size())
                        .mapToObj(values)
                        .flatMapToDouble(Arrays::stream)
                        .toArray())));
        Table paths = new Table(columns);
        Table lastYear = paths.select(paths.names().stream()
                        .filter(name -> !name.equals("year"))
                        .toList())
                .take(IntStream.rangeClosed(1, countries.size())
                        .map(count -> count * yearCount - 1)
                        .toArray());
        List<Integer> byPopulation = IntStream.range(0, countries.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -countries.get(index).population().applyAsDouble(settings.firstYear())))
                .toList();
        Set<Integer> excerptCountries =
                byPopulation.stream().limit(EXCERPT_COUNTRY_COUNT).collect(Collectors.toSet());
        Set<Integer> excerptPaths =
                byPopulation.stream().limit(EXCERPT_PATH_COUNT).collect(Collectors.toSet());
        int yearInterval = Math.ceilDiv(yearCount, 100) * 10;
        result.table(ResultTable.of(
                                "countries", "Each country in " + settings.lastYear(), lastYear, declareColumns(level))
                        .withNote(NOTE)
                        .withExcerpt(excerptCountries::contains))
                .table(ResultTable.of("country-paths", "Each country by year", paths, declareColumns(level))
                        .withNote(NOTE)
                        .withExcerpt(row -> excerptPaths.contains(row / yearCount)
                                && (yearCount - 1 - row % yearCount) % yearInterval == 0));
        long outsideCount = Arrays.stream(lastYear.numbers("temperature"))
                .filter(degrees -> !variable.isObserved(degrees))
                .count();
        if (outsideCount > 0) {
            result.warning(
                    "panel.extrapolation", outsideCount + " countries end outside " + variable.describeRange() + ".");
        }
    }
}
