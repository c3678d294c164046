package org.isotherm.valuation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.Table;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.valuation.climate.Calibration;
import org.isotherm.valuation.climate.ClimateRun;
import org.isotherm.valuation.climate.Members;
import org.isotherm.valuation.cost.Cost;
import org.isotherm.valuation.cost.CostDistribution;
import org.isotherm.valuation.cost.CostSettings;
import org.isotherm.valuation.cost.Discounting;
import org.isotherm.valuation.cost.Pulse;
import org.isotherm.valuation.cost.Valuation;
import org.isotherm.valuation.damages.GrowthLosses;
import org.isotherm.valuation.damages.PublishedShare;
import org.isotherm.valuation.damages.ShareLosses;
import org.isotherm.valuation.damages.TabulatedShare;
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.tables.Rows;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTest {
    private static final CostSettings USUAL = CostSettings.of(Discounting.EPA_2);

    private static void assertDollars(double wanted, double found, String what) {
        assertEquals(wanted, found, 1e-5 * Math.abs(wanted) + 1e-4, what);
    }

    private static Discounting rule(String name) {
        return switch (name) {
            case "1.5" -> Discounting.EPA_1_5;
            case "2", "2.0" -> Discounting.EPA_2;
            case "2.5" -> Discounting.EPA_2_5;
            default -> Discounting.constant(Double.parseDouble(name.replace("constant-", "")) / 100);
        };
    }

    private static DamageModel[] damages(String name) {
        if (name.startsWith("level-curves")) {
            return new DamageModel[] {Cases.growth(0, 2300, false), Cases.curves()};
        }
        return new DamageModel[] {
            switch (name) {
                case "dice-2016" -> PublishedShare.DICE_2016.losses();
                case "dice-2023" -> PublishedShare.DICE_2023.losses();
                case "weitzman" -> PublishedShare.WEITZMAN.losses();
                case "formula" -> Cases.formula("0.001 * T + 0.002 * T^2");
                case "lagged" -> Cases.LAGGED;
                case "growth" -> Cases.growth(1, 2100, false);
                case "growth-draws" -> Cases.growth(1, 2100, true);
                case "growth-to-2300" -> Cases.growth(1, 2300, false);
                case "growth-level" -> Cases.growth(0, 2300, false);
                case "curves" -> Cases.curves();
                default -> Cases.HOWARD_STERNER;
            }
        };
    }

    private static Cost cost(String name, Pulse pulse, Discounting... rules) {
        ClimateRun run = name.startsWith("central")
                ? Cases.run(
                        Cases.SCENARIO,
                        name.endsWith("4.5")
                                ? Members.builtIn(Calibration.V1).central(4.5)
                                : Members.builtIn(Calibration.V1).central())
                : Cases.RUN;
        EconomicScenario economy = name.endsWith("ssp2")
                ? Economies.ssp(2, 0)
                : name.equals("howard-sterner-draws") ? Economies.rffMean(0.0066) : Cases.ECONOMY;
        Optional<String> equity =
                Optional.of(name.endsWith("usa") ? "USA" : "World").filter(_ -> name.contains("equity"));
        int draws = Map.of("howard-sterner-draws", 10_000, "growth-draws", 2000).getOrDefault(name, 0);
        return Cases.cost(
                Cases.response(run, pulse),
                economy,
                new CostSettings(List.of(rules), equity, 2300, draws, 1),
                damages(name));
    }

    @ParameterizedTest
    @CsvSource({
        "howard-sterner,157.23",
        "central,133.50",
        "dice-2016,123.15",
        "dice-2023,188.06",
        "weitzman,386.93",
        "lagged,2791.47",
        "growth,847.85",
        "curves,37.07"
    })
    void eachKindOfDamageHasItsCost(String name, double wanted) {
        assertEquals(
                wanted,
                cost(name, Pulse.of(Gas.CO2, 2020), Discounting.EPA_2)
                        .headline()
                        .certaintyEquivalent(),
                0.005);
    }

    @Test
    void everyCaseAgreesWithTheSeparateImplementation() {
        Table all = Cases.reference("oracle_costs", "discount");
        IntStream.range(0, all.rowCount())
                .boxed()
                .collect(Collectors.groupingBy(row -> Stream.of("case", "gas", "year")
                        .map(column -> all.get(column).text(row))
                        .toList()))
                .forEach((key, rows) -> {
                    Table wanted = all.take(rows.stream().mapToInt(row -> row).toArray());
                    Cost cost = cost(
                            key.get(0),
                            Pulse.of(Gas.valueOf(key.get(1)), Integer.parseInt(key.get(2))),
                            Rows.texts(wanted, "discount").stream()
                                    .map(CostTest::rule)
                                    .toArray(Discounting[]::new));
                    for (int row = 0; row < rows.size(); row++) {
                        CostDistribution found = cost.byRule().get(row);
                        assertDollars(wanted.numbers("cost")[row], found.certaintyEquivalent(), key + " cost");
                        assertDollars(wanted.numbers("plain_mean")[row], found.plainMean(), key + " plain mean");
                        assertEquals(
                                wanted.get("standard_error").isMissing(row),
                                found.standardError().isEmpty());
                        if (found.standardError().isPresent()) {
                            assertDollars(
                                    wanted.numbers("standard_error")[row],
                                    found.standardError().getAsDouble(),
                                    key + " error");
                        }
                        for (int percent : new int[] {5, 50, 95}) {
                            assertDollars(
                                    wanted.numbers("p" + percent)[row],
                                    found.quantile(percent / 100.0),
                                    key + " p" + percent);
                        }
                        assertEquals(wanted.numbers("floored")[row], cost.floored(), key + " floored");
                    }
                });
    }

    @Test
    void thePartsByCountryAgreeToo() {
        Table wanted = Cases.reference("oracle_regions");
        Cost cost = cost("level-curves", Pulse.of(Gas.CO2, 2020), Discounting.EPA_2);
        for (int row = 0; row < wanted.rowCount(); row++) {
            String country = wanted.get("region").text(row);
            assertDollars(
                    wanted.numbers("level")[row],
                    cost.parts()[0][Cases.ECONOMY.regions().indexOf(country)],
                    country);
            assertDollars(
                    wanted.numbers("curves")[row],
                    cost.parts()[1][Cases.ECONOMY.regions().indexOf(country)],
                    country);
        }
    }

    @ParameterizedTest
    @CsvSource({"CO2,1e9,157.2396", "CH4,1e6,2536.511", "N2O,1e6,38302.98"})
    void fairsOwnTemperaturesGiveTheSameCosts(Gas gas, double tonnes, double atTwoPercent) {
        Cost cost = Cases.cost(
                Cases.response(Cases.RUN, new Pulse(gas, 2020, tonnes)),
                Cases.ECONOMY,
                CostSettings.of(Discounting.EPA_1_5, Discounting.EPA_2, Discounting.EPA_2_5),
                Cases.HOWARD_STERNER);
        assertEquals(1, cost.byRule().get(1).certaintyEquivalent() / atTwoPercent, 1e-5);
        double[] wanted = Rows.where(Cases.reference("reference_costs"), "gas", gas.name()::equals)
                .numbers("cost");
        IntStream.range(0, 3)
                .forEach(rule -> assertEquals(1, cost.byRule().get(rule).certaintyEquivalent() / wanted[rule], 1e-5));
    }

    @Test
    void givesPathsGiveGivesMeans() {
        Table paths = Cases.reference("published_give_paths");
        Table wanted = Cases.reference("published_give_costs");
        List<Table> draws = Rows.distinct(paths, "draw").stream()
                .map(draw -> Rows.where(paths, "draw", draw::equals))
                .toList();
        for (int row = 0; row < wanted.rowCount(); row++) {
            Discounting rule = Discounting.ramsey(wanted.numbers("time_preference")[row], wanted.numbers("eta")[row]);
            String damage = "damage_" + wanted.get("gas").text(row);
            CostDistribution costs = new CostDistribution(
                    draws.stream()
                            .mapToDouble(draw ->
                                    Vectors.dot(rule.weights(draw.numbers("consumption"), 0), draw.numbers(damage)))
                            .toArray(),
                    draws.stream()
                            .mapToDouble(draw -> rule.marginalUtility(draw.numbers("consumption")[0]))
                            .toArray());
            assertEquals(1, costs.plainMean() / wanted.numbers("mean")[row], 1e-9);
            assertEquals(1, costs.certaintyEquivalent() / wanted.numbers("certainty_equivalent")[row], 1e-9);
        }
    }

    @Test
    void drawsRepeatOnAnyThreadsAndTheirPartsAddUp() {
        CostSettings settings = new CostSettings(List.of(Discounting.EPA_2), Optional.of("India"), 2200, 430, 7);
        List<Cost> costs = Stream.of(1, 3)
                .map(threads -> Valuation.of(
                        Cases.CO2_IN_2020,
                        Economies.rffMean(0.0066),
                        List.of(Cases.growth(0.5, 2100, true), Cases.curves()),
                        settings,
                        new Workers(threads),
                        Progress.NONE))
                .toList();
        Cost cost = costs.get(0);
        assertArrayEquals(cost.headline().costs(), costs.get(1).headline().costs());
        assertArrayEquals(cost.parts(), costs.get(1).parts());
        assertArrayEquals(cost.byYear(), costs.get(1).byYear());
        assertEquals(cost.headline().certaintyEquivalent(), cost.losses() - cost.gains(), 1e-9);
        assertEquals(cost.headline().certaintyEquivalent(), StatUtils.sum(cost.byYear()), 1e-9);
    }

    @Test
    void theFasterPathOfUniformDamagesGivesTheSameParts() {
        CostSettings settings = new CostSettings(USUAL.rules(), Optional.empty(), 2250, 60, 1);
        EconomicScenario economy = Economies.rffMean(0.0066);
        Cost fast = Cases.cost(Cases.CO2_IN_2020, economy, settings, Cases.HOWARD_STERNER, Cases.LAGGED);
        Cost byRegion = Cases.cost(
                Cases.CO2_IN_2020,
                economy,
                settings,
                Cases.HOWARD_STERNER,
                Cases.LAGGED,
                Cases.curves("a,USA,1,0,0,0"));
        assertArrayEquals(byRegion.parts()[0], fast.parts()[0], 1e-9);
        assertArrayEquals(byRegion.parts()[1], fast.parts()[1], 1e-9);
        assertArrayEquals(byRegion.byYear(), fast.byYear(), 1e-9);
    }

    @Test
    void onlyTheFirstDrawsKeepTheirYears() {
        Cost cost = Cases.cost(
                Cases.CO2_IN_2020,
                Economies.ssp(2, 0),
                new CostSettings(List.of(Discounting.EPA_2), Optional.empty(), 2050, 3000, 1),
                Cases.HOWARD_STERNER);
        assertEquals(3000, cost.headline().costs().length);
        assertEquals(Valuation.SAMPLED_DRAWS, cost.sampledDamages().size());
    }

    @Test
    void growthDamagesShowTheirGainers() {
        Cost cost = Cases.cost(Cases.CO2_IN_2020, Cases.ECONOMY, USUAL, Cases.growth(1, 2100, false));
        assertEquals(2322, cost.losses(), 0.5);
        assertEquals(1474, cost.gains(), 0.5);
        assertTrue(cost.warnings().contains(GrowthLosses.FRAGILE));
        assertTrue(cost.warnings().get(1).message().startsWith("13 regions have no temperature"));
    }

    @Test
    void curvesFollowTheIncomesOfTheDraw() {
        double[] doubled =
                DoubleStream.generate(() -> 2).limit(EconomicScenario.YEARS).toArray();
        Warming warming = Cases.RUN.warmingOf(0);
        double share = Cases.curves()
                .on(Cases.ECONOMY)
                .in(new DamageModel.Draw(Optional.empty(), doubled))
                .shares(warming)[Cases.ECONOMY.regions().indexOf("NGA")][80];
        double income = 2 * Cases.ECONOMY.income()[Cases.ECONOMY.regions().indexOf("NGA")][80];
        double degrees = warming.at(2100);
        assertEquals(
                0.5
                        * (40 * degrees + 6 * degrees * degrees)
                        * Math.pow(income / 1000, -0.3)
                        * 1e-5
                        * 1e7
                        * Math.pow(income / 63_000, 0.8)
                        / income,
                share,
                1e-15);
    }

    @Test
    void pointsOnALineCostWhatItsFormulaDoesAndWarnBeyondTheirEnds() {
        Cost points = Cases.cost(
                Cases.CO2_IN_2020,
                Cases.ECONOMY,
                USUAL,
                new ShareLosses(
                        "Points",
                        Baseline.PREINDUSTRIAL,
                        new TabulatedShare(Cases.table("t,d;3,3;2,2;2.5,2.5"), "t", "d", 100)));
        assertDollars(
                Cases.cost(Cases.CO2_IN_2020, Cases.ECONOMY, USUAL, Cases.formula("T / 100"))
                        .headline()
                        .certaintyEquivalent(),
                points.headline().certaintyEquivalent(),
                "line");
        assertTrue(points.warnings().getFirst().message().contains("extrapolated"));
    }

    @Test
    void aDamageFromElsewhereNeedsOnlyTheContract() {
        DamageModel linear = new DamageModel() {
            @Override
            public String label() {
                return "Linear";
            }

            @Override
            public Baseline baseline() {
                return Baseline.PREINDUSTRIAL;
            }

            @Override
            public boolean isTotal() {
                return false;
            }

            @Override
            public Exposure on(EconomicScenario economy) {
                return _ -> warming -> Collections.nCopies(
                                economy.regions().size(), Vectors.scaled(warming.valuedYears(), 0.01))
                        .toArray(double[][]::new);
            }
        };
        assertArrayEquals(
                Cases.cost(Cases.CO2_IN_2020, Cases.ECONOMY, USUAL, Cases.formula("0.01 * T"))
                        .byRegion(),
                Cases.cost(Cases.CO2_IN_2020, Cases.ECONOMY, USUAL, linear).byRegion(),
                1e-9);
    }

    @Test
    void doubtfulCostsWarn() {
        List<Diagnostic> warnings = Cases.cost(
                        Cases.CO2_IN_2020,
                        Cases.ECONOMY,
                        USUAL,
                        Cases.formula("if(T > 3, 0.03 + (T - 3), 0.01 * T)"),
                        Cases.curves())
                .warnings();
        Stream.of("counts some of them twice", "only the floor", "% of the people")
                .forEach(text -> assertTrue(warnings.toString().contains(text), text));
    }

    @Test
    void whatCannotBeValuedIsRefused() {
        BiConsumer<String, DamageModel> refused = (reason, damage) ->
                Cases.assertRefused(reason, () -> Cases.cost(Cases.CO2_IN_2020, Cases.ECONOMY, USUAL, damage));
        refused.accept("in 2020 in member 1,", Cases.formula("sqrt(T - 2)"));
        refused.accept("lacks these regions of the curves: Atlantis", Cases.curves("a,Atlantis,1,1,1,0"));
        refused.accept("in USA add up to 1.2", Cases.curves("a,USA,0.6,1,1,0;b,United States,0.6,1,1,0"));
        Cases.assertRefused(
                "by country",
                () -> Cases.cost(Cases.CO2_IN_2020, Economies.ssp(2, 0), USUAL, Cases.growth(1, 2100, false)));
        Cases.assertRefused(
                "after the last year of the damage", () -> cost("growth", Pulse.of(Gas.CO2, 2101), Discounting.EPA_2));
        Cases.assertRefused(
                "neither World nor",
                () -> Cases.cost(
                        Cases.CO2_IN_2020,
                        Cases.ECONOMY,
                        new CostSettings(USUAL.rules(), Optional.of("Mars"), 2300, 0, 1),
                        Cases.LAGGED));
        Cases.assertRefused("it uses x", () -> Cases.formula("0.1 * x"));
        Cases.assertRefused("emissionYear must be", () -> Pulse.of(Gas.CO2, 2019));
        Cases.assertRefused("baseline", () -> new Baseline(2000, 2020));
        Cases.assertRefused("above -1", () -> Discounting.constant(-1));
        Cases.assertRefused("η", () -> Discounting.ramsey(0, -0.1));
        Cases.assertRefused("persistence", () -> Cases.growth(1.1, 2100, false));
        Cases.assertRefused("draws", () -> new CostSettings(USUAL.rules(), Optional.empty(), 2300, 1_000_001, 1));
    }
}
