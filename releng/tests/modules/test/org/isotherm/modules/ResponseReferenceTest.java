package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.DataFiles;
import org.isotherm.data.Table;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.projection.OutcomeClassifier;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.results.Quantity;
import org.isotherm.testing.SharedData;
import org.isotherm.valuation.climate.Calibration;
import org.isotherm.valuation.climate.ClimateRun;
import org.isotherm.valuation.climate.Members;
import org.isotherm.valuation.cost.CostSettings;
import org.isotherm.valuation.cost.Discounting;
import org.isotherm.valuation.cost.Pulse;
import org.isotherm.valuation.cost.PulseResponse;
import org.isotherm.valuation.cost.Valuation;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.Ssp;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;
import org.isotherm.values.WarmingEnsemble;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects and values each form of regression on Burke, Hsiang and Miguel's data, against the reference files. */
class ResponseReferenceTest {
    private static final String INPUTS = """
        <d:DataTable name="levels" file="%s"/>
        <d:DataTable name="data" file="bhm.csv">
          <d:Join with="levels"><key>country</key><key>year</key></d:Join>
          <d:GroupMean name="tbar" column="temp"><by>country</by></d:GroupMean>
          <d:MovingAverage name="tma" column="temp" years="10"><by>country</by></d:MovingAverage>
        </d:DataTable>
        <d:DataTable name="start" file="bhm_countries.csv"/>
        <d:DataTable name="ssp" file="ssp.csv"><d:Filter condition="ssp == 'SSP5'"/></d:DataTable>
        <l:TypedWarming name="warming" baseline="2010">
          <l:WarmingPoint year="2010" warming="0"/><l:WarmingPoint year="2100" warming="3.660644"/>
        </l:TypedWarming>
        <p:PanelRegression name="regression" data="data" outcome="%s" trend="2">
          <term>%s</term><term>poly(precip,2)</term><effect>country</effect><effect>year</effect>
        </p:PanelRegression>
        <p:ResponseCurve name="curve" regression="regression">%s</p:ResponseCurve>
        <p:CountryProjection name="projection" curve="curve" warming="warming" cap="30" countries="start" paths="ssp"
            outcomeScale="1" firstYear="2010"/>
        <v:Emissions name="emissions"/><v:Economy name="economy"/>
        <v:ClimateEnsemble name="climate" emissions="emissions" calibration="v1" central="true"/>
        <v:GrowthDamage name="damage" curve="curve" outcomeScale="1"/>
        <v:SocialCost name="cost" climate="climate" economy="economy" draws="0"><damage>damage</damage></v:SocialCost>
        """;

    @TempDir
    static Path directory;

    /** Writes each country's running sum of growth, which gives the data a log level. */
    @BeforeAll
    static void writeLevels() throws IOException {
        Table panel = readTable("panel/bhm.csv");
        Map<String, Double> sums = new HashMap<>();
        Files.write(
                directory.resolve("levels.csv"),
                Stream.concat(
                                Stream.of("country,year,level"),
                                IntStream.range(0, panel.rowCount())
                                        .filter(row -> !panel.get("growth").isMissing(row))
                                        .mapToObj(row -> {
                                            String country =
                                                    panel.get("country").text(row);
                                            return country + ","
                                                    + panel.get("year").text(row) + ","
                                                    + sums.merge(country, panel.numbers("growth")[row], Double::sum);
                                        }))
                        .toList());
    }

    private static Table readTable(String file) {
        return DataFiles.open(SharedData.path(file), Progress.NONE).loadAll(Progress.NONE);
    }

    private static Table readReference(String file, String response) {
        Table table = readTable("responses/reference_" + file + ".csv");
        return table.take(IntStream.range(0, table.rowCount())
                .filter(row -> table.get("response").text(row).equals(response))
                .toArray());
    }

    private static PanelStudy createStudy(String outcome, String terms, String modifier) {
        return new PanelStudy(
                directory,
                SharedData.path("panel"),
                INPUTS.formatted(
                        directory.resolve("levels.csv"),
                        outcome,
                        terms,
                        (terms.contains("each(poor)") ? "<p:HeldValue variable='poor' value='0'/>" : "")
                                + (modifier == null ? "" : "<p:Modifier " + modifier + "/>")));
    }

    private static void assertClose(double expected, double actual, String subject) {
        assertEquals(expected, actual, 1e-5 * Math.abs(expected) + 1e-6, subject);
    }

    private static Map<String, Double> indexByCountry(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> !table.get(column).isMissing(row))
                .boxed()
                .collect(Collectors.toMap(table.get("country")::text, row -> table.numbers(column)[row]));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        pooled | growth | poly(temp,2) |
        own-climate | growth | temp, temp:tbar |
        adapting | growth | temp, temp:tbar | variable="tbar" rule="average"
        trailing | growth | temp, temp:tma, tma |
        own-group | growth | poly(temp,2):each(poor) |
        by-income | growth | poly(temp,2):each(poor) | variable="poor" rule="income"
        all-poor | growth | poly(temp,2):each(poor) | variable="poor" rule="constant" value="1"
        log-level | level | poly(temp,2) |
        level-feedback | level | poly(temp,2), level[1] |
        convergence | D.level | poly(temp,2), level[1] |
        feedback | growth | poly(temp,2), growth[1] |
        differences | growth | D.poly(temp,2) |
        products | growth | D.temp[0..1], D.temp[0..1]:temp, poly(temp,2) |
        cubic | growth | poly(temp,3) |
        bins | growth | bins(temp,5,10,15,20,25,omit=12) |
        lags | growth | poly(temp,2)[0..5] |
        lags-at-once | growth | poly(temp,2)[0..5] |
        """)
    void matchesReferenceResponse(String name, String outcome, String terms, String modifier) {
        PanelStudy study = createStudy(outcome, terms, modifier);
        if (name.endsWith("at-once")) {
            study.set("projection.timing=at-once", "damage.timing=at-once");
        }
        Table expected = readReference("responses", name);
        assertClose(
                expected.numbers("correlation")[0],
                new OutcomeClassifier(study.getResult("regression")
                                .value(PanelFit.class)
                                .orElseThrow()
                                .sample())
                        .computeCorrelation(),
                "correlation");
        study.assertNote(
                "projection",
                expected.get("outcome_kind").text(0).equals("level")
                        ? "taken as the logarithm"
                        : "taken as a growth rate");
        for (String quantity : List.of("world_change", "median_change", "losers")) {
            assertClose(expected.numbers(quantity)[0], study.getValue("projection", quantity), quantity);
        }
        Table countries = readReference("countries", name);
        Map<String, Double> expectedChanges = indexByCountry(countries, "projected_change");
        Map<String, Double> actualChanges =
                indexByCountry(study.getResult("projection").table("countries"), "change");
        assertEquals(expected.numbers("countries")[0], actualChanges.size());
        expectedChanges.forEach((country, change) -> assertClose(change, actualChanges.get(country), country));
        for (String quantity : List.of("scc", "losses", "gains")) {
            assertClose(expected.numbers(quantity)[0], study.getValue("cost", quantity), quantity);
        }
        assertValuedGaps(study, indexByCountry(countries, "valued_gap"));
        assertEquals(
                expected.numbers("valued_countries")[0],
                study.getResult("damage").table("countries").rowCount());
    }

    private static void assertValuedGaps(PanelStudy study, Map<String, Double> expectedGaps) {
        DamageModel damage = study.getResult("damage").value(DamageModel.class).orElseThrow();
        EconomicScenario economy =
                study.getResult("economy").value(EconomicScenario.class).orElseThrow();
        WarmingPath central = study.getResult("climate")
                .value(WarmingEnsemble.class)
                .orElseThrow()
                .members()
                .apply(0);
        double[][] shares = damage.on(economy)
                .in(new DamageModel.Draw(
                        Optional.empty(),
                        DoubleStream.generate(() -> 1)
                                .limit(EconomicScenario.YEARS)
                                .toArray()))
                .shares(new Warming(central.degrees()).above(damage.baseline()));
        expectedGaps.forEach((country, gap) ->
                assertClose(gap, Math.log1p(-shares[economy.regions().indexOf(country)][80]), country));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "pooled|poly(temp,2)",
                "lags|poly(temp,2)[0..5]",
                "feedback|poly(temp,2), growth[1]",
                "cubic|poly(temp,3)"
            })
    void matchesReferenceDraws(String name, String terms) {
        PanelStudy study = createStudy("growth", terms, null)
                .set("projection.draws=200", "projection.key=1", "cost.draws=200", "cost.key=1");
        Table expected = readReference("draws", name);
        Quantity.Interval world = study.getResult("projection")
                .quantity("world_change")
                .interval()
                .orElseThrow();
        assertClose(expected.numbers("world_p5")[0], world.lower(), "world_p5");
        assertClose(expected.numbers("world_p95")[0], world.upper(), "world_p95");
        Quantity cost = study.getResult("cost").quantity("scc");
        assertClose(expected.numbers("scc")[0], cost.value(), "scc");
        assertClose(expected.numbers("scc_p5")[0], cost.interval().orElseThrow().lower(), "scc_p5");
        assertClose(
                expected.numbers("scc_p95")[0], cost.interval().orElseThrow().upper(), "scc_p95");
        // The costs are sorted, so the first draw's is identified as the nearest.
        double firstCost = expected.numbers("first_cost")[0];
        assertClose(
                firstCost,
                Arrays.stream(computeDrawnCosts(study))
                        .boxed()
                        .min(Comparator.comparingDouble(drawn -> Math.abs(drawn - firstCost)))
                        .orElseThrow(),
                "first_cost");
    }

    private static double[] computeDrawnCosts(PanelStudy study) {
        ClimateRun climate = ClimateRun.inFull(
                Ssp.SSP245.scenario(), Members.builtIn(Calibration.V1).central(), Workers.ONE, Progress.NONE);
        return Valuation.of(
                        PulseResponse.of(climate, Pulse.of(Gas.CO2, 2020), Workers.ONE, Progress.NONE),
                        study.getResult("economy").value(EconomicScenario.class).orElseThrow(),
                        List.of(study.getResult("damage")
                                .value(DamageModel.class)
                                .orElseThrow()),
                        new CostSettings(List.of(Discounting.EPA_2), Optional.empty(), 2300, 200, 1),
                        Workers.allCores(),
                        Progress.NONE)
                .headline()
                .costs();
    }

    @ParameterizedTest
    @ValueSource(strings = {"by-year", "at-once"})
    void rejectsLeads(String timing) {
        createStudy("growth", "poly(temp,2)[-1..0]", null)
                .set("projection.timing=" + timing, "damage.timing=" + timing)
                .assertRejected("projection", "temp[-1], temp^2[-1] contain leads")
                .assertRejected("damage", "temp[-1], temp^2[-1] contain leads");
    }
}
