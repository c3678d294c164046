package org.isotherm.valuation.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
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
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.economy.RegionSeries;
import org.isotherm.valuation.steps.model.Economy;
import org.isotherm.valuation.steps.model.EconomyExtrapolation;
import org.isotherm.valuation.steps.model.EconomySource;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.EconomicScenario;

/** Gives a built-in economy, or reads one from a table. */
final class EconomyKind implements StepKind<Economy> {
    /** What readers see for a built-in economy whose name is an abbreviation. */
    static final Map<String, String> LABELS_BY_NAME = Map.of("rff-mean", "mean of the RFF Socioeconomic Projections");

    private static final int IN_2100 = 2100 - EconomicScenario.FIRST_YEAR;

    /** A table with this many regions covers most of the world. */
    private static final int MIN_WORLD_REGION_COUNT = 100;

    static String getLabel(EconomicScenario economy) {
        return LABELS_BY_NAME.getOrDefault(economy.name(), economy.name());
    }

    @Override
    public EClass type() {
        return ValuationPackage.Literals.ECONOMY;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(EconomicScenario.class);
    }

    @Override
    public void check(Economy step, Problems problems) {
        if (StepInputs.given(step.getData()).isPresent()) {
            PriceIndexCheck.validate(
                    step,
                    ValuationPackage.Literals.ECONOMY__PRICE_INDEX,
                    step.getDollarYear(),
                    step.getPriceIndex(),
                    problems);
        }
    }

    @Override
    public Result run(Economy step, StepContext context) {
        Result.Builder result = Result.builder();
        EconomicScenario economy = StepInputs.given(step.getData())
                .map(name -> own(name, step, context))
                .orElseGet(() -> builtIn(step, result));
        if (!Stream.of(economy.population(), economy.income(), economy.output())
                .flatMap(Stream::of)
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value > 0 && Double.isFinite(value))) {
            throw new InputException(
                            "The economy vanishes or overflows after its last year. Check the growth between its last two years.")
                    .withSubject(Subject.ofParameter("extrapolation"));
        }
        double[] years = Vectors.sequence(EconomicScenario.FIRST_YEAR, EconomicScenario.YEARS);
        double[] people = economy.worldPopulation();
        double[] output = economy.worldOutput();
        double[] income = economy.merged(Economies.WORLD).income()[0];
        checkScale(step, economy.regions(), people[0], income[0], result);
        TableBuilder regions =
                new TableBuilder("region", "population_2020", "income_2020", "population_2100", "income_2100");
        for (int region = 0; region < economy.regions().size(); region++) {
            regions.row(
                    economy.regions().get(region),
                    economy.population()[region][0],
                    economy.income()[region][0],
                    economy.population()[region][IN_2100],
                    economy.income()[region][IN_2100]);
        }
        Money perHead = Money.ofDollars(EconomicScenario.FIRST_YEAR, "a head");
        String note = "Economy: " + getLabel(economy) + ", at purchasing-power parity and without climate damage.";
        return result.value(economy)
                .quantity(Quantity.of("population_2100", "Population in 2100", people[IN_2100], "million"))
                .quantity(Quantity.of(
                                "income_2100",
                                "Income a head in 2100",
                                income[IN_2100],
                                Money.ofDollars(EconomicScenario.FIRST_YEAR, ""))
                        .defined("In US dollars of 2020 at purchasing-power parity, without climate damage."))
                .figure(
                        "income",
                        "Income without climate damage",
                        XyChart.of("Year", perHead.formatDatedUnit(), Series.line(economy.name(), years, income)))
                .figure(
                        "population",
                        "Population",
                        XyChart.of(
                                "Year",
                                "Billion people",
                                Series.line(economy.name(), years, Vectors.scaled(people, 1e-3))))
                .table(ResultTable.of(
                                "world",
                                "The world by year",
                                Table.of(
                                        new NumberColumn("year", years),
                                        new NumberColumn("population", people),
                                        new NumberColumn("income", income),
                                        new NumberColumn("output", Vectors.scaled(output, 1e-12))),
                                ColumnSpec.YEAR,
                                ColumnSpec.of("population", "Population", "million"),
                                ColumnSpec.of("income", "Income", perHead),
                                ColumnSpec.of(
                                        "output", "Output", Money.ofDollars(EconomicScenario.FIRST_YEAR, "trillion")))
                        .withNote(note))
                .table(ResultTable.of(
                                "regions",
                                "Each region in 2020 and 2100",
                                regions.build(),
                                CostTables.REGION,
                                ColumnSpec.of("population_2020", "Population in 2020", "million"),
                                ColumnSpec.of("income_2020", "Income in 2020", perHead),
                                ColumnSpec.of("population_2100", "Population in 2100", "million"),
                                ColumnSpec.of("income_2100", "Income in 2100", perHead))
                        .withNote(note)
                        .withLargestAsExcerpt("population_2020", CostTables.EXCERPT_REGION_COUNT))
                .note(
                        step.getExtrapolation() == EconomyExtrapolation.RFF_MEAN
                                ? "After the last year of the data, each region grows as it does in rff-mean, or else as that economy's world."
                                : "After the last year of the data, the growth of population fades by 2200, and that of income by 2300.")
                .build();
    }

    private static EconomicScenario own(String dataset, Economy step, StepContext context) {
        Table table = StepInputs.table(dataset, context);
        List<RegionSeries> series = Economies.readSeries(
                table,
                new Economies.Layout(
                        StepInputs.given(step.getRegion())
                                .or(() -> Economies.Layout.USUAL
                                        .region()
                                        .filter(column -> table.find(column).isPresent())),
                        step.getYear(),
                        step.getPopulation(),
                        step.getIncome()),
                1
                        / StepInputs.dollars(step.getDollarYear(), step.getPriceIndex())
                                .orElseThrow()
                                .prices());
        EconomicScenario economy = switch (step.getExtrapolation()) {
            case LAST_GROWTH -> Economies.extrapolate("own table", series, step.getGrowthSpread());
            case RFF_MEAN -> Economies.extrapolate("own table", series, step.getGrowthSpread(), Economies.rffMean(0));
        };
        ExtrapolationCheck.validate(step, series, economy);
        return economy;
    }

    private static EconomicScenario builtIn(Economy step, Result.Builder result) {
        if (step.getSource() != EconomySource.RFF_MEAN) {
            result.citation(
                    "SSP database 2.0 (IIASA), with the OECD's GDP (Dellink and others 2017), summed over countries for Isotherm.");
            return Economies.ssp(step.getSource().getValue(), step.getGrowthSpread());
        }
        result.note(
                        "Each country follows its mean growth in the RFF projections, so the world's totals lack the upside of their draws, and population falls after 2100.")
                .citation(
                        "Rennert, K. and others (2022). RFF Socioeconomic Projections. doi:10.5281/zenodo.6016583, as summarised in MimiPAGE2020.jl.");
        return Economies.rffMean(step.getGrowthSpread());
    }

    /** A cost is proportional to output, so an error of scale passes straight into it. */
    private static void checkScale(
            Economy step, List<String> regions, double people, double income, Result.Builder result) {
        String size = "The economy has " + Numbers.rounded(people, 3) + " million people in 2020";
        boolean isWorld =
                regions.size() >= MIN_WORLD_REGION_COUNT || regions.getFirst().equalsIgnoreCase(Economies.WORLD);
        if (people > 20_000 || isWorld && people < 20) {
            Plausibility.rejectUnlessConfirmed(step, step.getPopulation(), size + ". Give population in millions.");
        } else if (people < 7000) {
            result.doubt(Diagnostic.of(
                            "valuation.partial-economy",
                            size + ", so a cost counts the damage to them alone. Population should be in millions.")
                    .withSubject(Subject.ofColumn(step.getPopulation())));
        }
        if (income < 300 || income > 300_000) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    step.getIncome(),
                    "The economy's income in 2020 is $" + Numbers.rounded(income, 3)
                            + " a head. Give it in dollars a head.");
        }
    }
}
