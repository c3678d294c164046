package org.isotherm.valuation.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ColumnSpec.Format;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.OwnEmissions;
import org.isotherm.valuation.emissions.Ssp;
import org.isotherm.valuation.steps.model.Emissions;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.EmissionPath;
import org.isotherm.values.Warming;

/** Joins a background scenario with a user's own emissions. */
final class EmissionsKind implements StepKind<Emissions> {
    private static final int FIRST_SHOWN = 1950;

    @Override
    public EClass type() {
        return ValuationPackage.Literals.EMISSIONS;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(EmissionScenario.class);
    }

    @Override
    public void check(Emissions step, Problems problems) {
        if (StepInputs.given(step.getData()).isEmpty()
                && StepInputs.given(step.getPath()).isEmpty()) {
            StepInputs.rejectUnused(
                    step, ValuationPackage.Literals.EMISSIONS__HARMONISE, "neither data nor path is set", problems);
        }
    }

    @Override
    public Optional<Result> preview(Emissions step, StepContext context) {
        return Optional.of(run(step, context));
    }

    @Override
    public Result run(Emissions step, StepContext context) {
        EmissionScenario background =
                Ssp.valueOf(step.getBackground().getName()).scenario();
        Result.Builder result = Result.builder();
        List<OwnEmissions> own = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        StepInputs.given(step.getData())
                .map(_ -> EmissionTable.read(step, context, result))
                .ifPresent(table -> {
                    own.addAll(table.gases());
                    sources.add(table.label());
                });
        Optional<String> path = StepInputs.given(step.getPath());
        if (path.isPresent() && own.removeIf(gas -> gas.gas() == Gas.CO2)) {
            if (own.isEmpty()) {
                throw new InputException(
                        "The parameter data has no effect, because its only gas is CO2, which comes from '" + path.get()
                                + "'.",
                        QuickFix.set(ValuationPackage.Literals.EMISSIONS__DATA.getName(), ""));
            }
            result.warning(Diagnostic.of(
                            "valuation.unused-co2",
                            "CO2 comes from '" + path.get() + "', so that of the table is not used.")
                    .withSubject(Subject.ofInput(path.get())));
        }
        own.forEach(gas ->
                EmissionScaleCheck.validate(step, context.input(step.getData(), TableSource.class), gas, background));
        path.ifPresent(name -> {
            own.addFirst(OwnEmissions.of(context.input(name, EmissionPath.class)));
            sources.add("a model's own CO2");
            // A model's path has a known unit, so a large gap is the model's result and no input error.
            EmissionScaleCheck.findViolation(own.getFirst(), background)
                    .map(message -> Diagnostic.of("valuation.model-emission-gap", message)
                            .withSubject(Subject.ofInput(name)))
                    .ifPresent(result::doubt);
        });
        if (!step.isHarmonise() && own.stream().allMatch(gas -> gas.data().x()[0] > OwnEmissions.LAST_OBSERVED)) {
            throw new InputException(
                    "The parameter harmonise has no effect, because emissions that start after 2022 start from history.",
                    QuickFix.set(ValuationPackage.Literals.EMISSIONS__HARMONISE.getName(), true));
        }
        EmissionScenario scenario = sources.isEmpty()
                ? background
                : background.labelled(String.join(" and ", sources) + " on " + background.label());
        for (OwnEmissions gas : own) {
            scenario = gas.replaceIn(scenario, step.isHarmonise());
        }
        result.value(scenario)
                .quantity(Quantity.of("co2_2050", "CO2 emitted in 2050", scenario.at(Gas.CO2, 2050), "Gt")
                        .defined("Fossil and land use, under " + scenario.label() + "."))
                .quantity(Quantity.of(
                        "co2_to_2100",
                        "CO2 emitted from 2023 to 2100",
                        Arrays.stream(
                                        scenario.of(Gas.CO2),
                                        OwnEmissions.LAST_OBSERVED + 1 - Warming.FIRST_YEAR,
                                        2101 - Warming.FIRST_YEAR)
                                .sum(),
                        "Gt"));
        for (Gas gas : Gas.values()) {
            result.figure(
                    gas.column(),
                    "Emissions of " + gas,
                    chart(
                            gas,
                            scenario,
                            background,
                            own.stream().filter(each -> each.gas() == gas).findFirst()));
        }
        result.table(tabulate(scenario, background, own));
        if (!own.isEmpty()) {
            describe(step, own, background, result);
        }
        return result.citation(
                        "Emissions: Global Carbon Project, CEDS and the other inventories gathered by Smith and others (2024), and the SSPs of RCMIP 5.1.0 (Nicholls and others 2020), as straight pieces fitted for Isotherm.")
                .build();
    }

    private static void describe(
            Emissions step, List<OwnEmissions> own, EmissionScenario background, Result.Builder result) {
        result.warning(Diagnostic.of(
                        "valuation.background-forcing",
                        "Your own emissions replace only "
                                + Names.list(own.stream()
                                        .map(gas -> gas.gas().name())
                                        .toList())
                                + ". Any other gas, the aerosols and all other forcing stay those of "
                                + background.label()
                                + ", so choose a background like your scenario.")
                .withSubject(Subject.ofParameter("background"))
                .withSubject(Subject.ofInput(StepInputs.given(step.getData()).orElse(step.getPath()))));
        TableBuilder rows = new TableBuilder("gas", "unit", "history", "own", "gap", "last_year");
        for (OwnEmissions gas : own) {
            double history = background.at(gas.gas(), OwnEmissions.LAST_OBSERVED);
            double gap = gas.offset(background);
            rows.row(gas.gas().name(), gas.gas().unit(), history, history - gap, gap, gas.lastYear());
            String size = Numbers.rounded(Math.abs(gap), 3) + " " + gas.gas().unit() + (gap > 0 ? " below" : " above")
                    + " the " + Numbers.rounded(history, 3) + " of history";
            result.note((gap == 0
                            ? "The path of " + gas.gas() + " starts from history in 2022."
                            : "In 2022 your " + gas.gas() + " is " + size
                                    + (step.isHarmonise()
                                            ? ". Harmonising closes that gap, by an amount that fades to nothing in 2080."
                                            : ". It is not harmonised, so emissions jump."))
                    + (gas.lastYear() < Warming.LAST_YEAR
                            ? " After " + gas.lastYear() + " it returns to " + background.label() + " over 100 years."
                            : ""));
        }
        ColumnSpec history = ColumnSpec.of("history", "History").withFormat(Format.ROW_VALUE);
        result.table(
                "harmonising",
                "Your own emissions against history in 2022",
                rows.build(),
                ColumnSpec.ofKey("gas", "Gas"),
                ColumnSpec.ofKey("unit", "Unit"),
                history,
                history.derive("own", "Your emissions"),
                history.derive("gap", "Gap"),
                ColumnSpec.of("last_year", "Last year of your data"));
    }

    private static XyChart chart(
            Gas gas, EmissionScenario scenario, EmissionScenario background, Optional<OwnEmissions> own) {
        Function<EmissionScenario, double[]> shown =
                each -> Arrays.copyOfRange(each.of(gas), FIRST_SHOWN - Warming.FIRST_YEAR, Warming.YEARS);
        double[] years = Vectors.sequence(FIRST_SHOWN, Warming.LAST_YEAR - FIRST_SHOWN + 1);
        List<Series> series = new ArrayList<>(
                List.of(Series.line(own.isPresent() ? "As used" : background.label(), years, shown.apply(scenario))));
        own.map(OwnEmissions::data).ifPresent(data -> {
            int count = (int) Arrays.stream(data.x())
                    .filter(year -> year <= Warming.LAST_YEAR)
                    .count();
            series.add(Series.line("As given", Arrays.copyOf(data.x(), count), Arrays.copyOf(data.y(), count))
                    .styled(Series.Style.POINTS));
            series.add(Series.line(background.label(), years, shown.apply(background))
                    .styled(Series.Style.DASHED));
        });
        return new XyChart(Axis.linear("Year"), Axis.linear(gas.unit() + " of " + gas + " a year"), series);
    }

    private static ResultTable tabulate(
            EmissionScenario scenario, EmissionScenario background, List<OwnEmissions> userEmissions) {
        List<ColumnSpec> columns = new ArrayList<>(List.of(
                ColumnSpec.YEAR,
                ColumnSpec.of("aerosol", "Aerosol forcing", "W/m²"),
                ColumnSpec.of("other", "Other forcing", "W/m²"),
                ColumnSpec.of("natural", "Natural forcing", "W/m²")));
        Stream.of(Gas.values()).forEach(gas -> columns.add(ColumnSpec.of(gas.column(), gas.name(), gas.unit())));
        Table table = table(scenario);
        for (Gas gas : userEmissions.stream().map(OwnEmissions::gas).toList()) {
            String name = gas.column() + "_background";
            table = table.with(new NumberColumn(name, background.of(gas)));
            columns.add(ColumnSpec.of(name, gas + " in " + background.label(), gas.unit()));
        }
        return new ResultTable("emissions", "Emissions and forcing by year", table, columns)
                .withNote("Under " + scenario.label() + ".");
    }

    private static Table table(EmissionScenario scenario) {
        Table table = Table.of(new NumberColumn("year", Vectors.sequence(Warming.FIRST_YEAR, Warming.YEARS)));
        for (Gas gas : Gas.values()) {
            table = table.with(new NumberColumn(gas.column(), scenario.of(gas)));
        }
        return table.with(new NumberColumn("aerosol", scenario.aerosol()))
                .with(new NumberColumn("other", scenario.other()))
                .with(new NumberColumn("natural", scenario.natural()));
    }
}
