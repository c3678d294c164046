package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.Table;
import org.isotherm.data.export.DisplayColumn;
import org.isotherm.data.export.DisplayTable;
import org.isotherm.data.export.TableExport;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.export.TableFormatter;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What readers see of regressions, projections and costs. */
class ValuationPresentationTest {
    private static final String CURVES = """
            <data:DataTable name='table'>
              <row>region,economy_region,weight,alpha,beta,gamma</row>
              <row>a,IND,1,1,0,0</row><row>b,NOR,1,-1,0,0</row><row>c,FRA,1,0,0,0</row>
            </data:DataTable>
            <valuation:CurveDamage name='curves' regions='table' rate='1' value='10' referenceIncome='60000'
                elasticity='0' incomeUnit='1' baselineFrom='2010' baselineTo='2010'/>""";

    @TempDir
    private Path directory;

    /** Runs {@code step}, and requires that it and its inputs declare everything. */
    private Result runStep(String step, String steps, String... assignments) throws IOException {
        Run run = DiagnosedStudy.runStep(DiagnosedStudy.createPlan(directory, steps, List.of(assignments)), step)
                .run();
        assertEquals(
                List.of(),
                MissingDeclarations.find(run).stream()
                        .filter(finding -> !finding.startsWith("DataTable") && !finding.startsWith("TypedWarming"))
                        .toList());
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.steps().stream()
                        .map(name -> run.outcome(name).message())
                        .toList()));
    }

    private static DisplayTable formatTable(Result result, String name) {
        ResultTable table = result.tables().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return TableFormatter.format(table, table.note());
    }

    private static List<String> listRows(DisplayTable table) {
        return IntStream.range(0, table.getRowCount())
                .mapToObj(row -> String.join(
                        "|",
                        table.columns().stream()
                                .map(column -> column.formatCell(row))
                                .toList()))
                .toList();
    }

    @Test
    void regressionTableShowsEverySettingThatDiffers() throws IOException {
        Result result = runStep("models", PanelFixesTest.STEPS + """
                <panel:PanelRegression name='other' data='data' outcome='growth' weight='temp' sample='year > 1990'
                    smallSample='full' keepSingletons='true'>
                  <term>poly(temp,2)</term><term>D.temp[1]:percent[2]</term><effect>country</effect>
                </panel:PanelRegression>
                <panel:RegressionTable name='models'>
                  <regression>fit</regression><regression>other</regression>
                </panel:RegressionTable>""", "data.labels=temp=Heat");
        DisplayTable table = formatTable(result, "models");
        List<String> rows = listRows(table);
        assertEquals(
                List.of(
                        "Weights|none|Heat",
                        "Sample|all rows|year > 1990",
                        "Singletons|dropped|included",
                        "Small-sample correction|omits nested effects|counts all effects"),
                rows.subList(12, rows.size()));
        assertTrue(rows.get(3).startsWith("Heat²|"), rows.get(3));
        assertTrue(rows.get(5).startsWith("Δ Heat (lag 1) × percent (lag 2)||"), rows.get(5));
        assertEquals("temp^2", result.table("models").get("Term or setting").text(3));
        assertTrue(table.note().contains("*** p<0.01"));
        assertEquals(
                1,
                (rows.get(3) + rows.get(4))
                        .replaceAll("[^.]*\\.(\\d+)[^.\\d]*", "$1\n")
                        .lines()
                        .mapToInt(String::length)
                        .distinct()
                        .count());
    }

    @Test
    void labelsBinsByTheirRanges() throws IOException {
        Result result = runStep("fit", PanelFixesTest.STEPS, "fit.terms=bins(temp,9,13,17,omit=15)");
        assertEquals(
                List.of("temp < 9", "9 ≤ temp < 13", "temp ≥ 17"),
                listRows(formatTable(result, "coefficients")).stream()
                        .map(row -> row.substring(0, row.indexOf('|')))
                        .toList());
    }

    @Test
    void curveOfDifferencesShowsEffectOnLevel() throws IOException {
        Result fit = runStep("fit", PanelFixesTest.STEPS, "fit.terms=D.poly(temp,2)");
        assertTrue(listRows(formatTable(fit, "coefficients")).get(1).startsWith("Δ(temp²)|"));
        double[] coefficients = fit.table("coefficients").numbers("estimate");
        Result result = runStep("curve", PanelFixesTest.STEPS, "fit.terms=D.poly(temp,2)", "curve.reference=0");
        Table levels = result.table("level-curve");
        double[] expected = Arrays.stream(levels.numbers("value"))
                .map(value -> coefficients[0] * value + coefficients[1] * value * value)
                .toArray();
        assertArrayEquals(expected, levels.numbers("response"), 1e-12);
        XyChart chart = (XyChart) result.figure("response").chart();
        assertArrayEquals(expected, chart.series().getFirst().y(), 1e-12);
        assertTrue(
                chart.y().label().startsWith("Effect on cumulative growth"),
                chart.y().label());
        assertArrayEquals(new double[expected.length], result.table("curve").numbers("response"), 0.0);
    }

    @Test
    void curveLabelsItsAxisWithTheReportedUnit() throws IOException {
        Result result = runStep(
                "curve",
                PanelFixesTest.STEPS,
                "data.labels=temp=Heat (°C)",
                "data.units=temp=°C",
                "curve.variableUnit=°F",
                "curve.points=50, 60");
        assertEquals(
                "Heat, °F", ((XyChart) result.figure("response").chart()).x().label());
        assertEquals(
                "Heat, °F", formatTable(result, "curve").columns().getFirst().heading());
        assertEquals(101, result.table("plotted-curve").rowCount());
        assertEquals(result.quantity("optimum").value(), result.table("optimum").numbers("estimate")[0]);
    }

    @Test
    void comparisonStatesTheLastYearOfEachProjection() throws IOException {
        Result result = runStep("both", PanelFixesTest.STEPS + """
                <panel:CountryProjection name='early' curve='curve' warming='warming' countries='countries'
                    outcomeScale='1' firstYear='2017' lastYear='2050' draws='20'/>
                <analysis:ScenarioComparison name='both'>
                  <step>projection</step><step>early</step>
                </analysis:ScenarioComparison>""", "projection.lastYear=2100");
        List<String> rows = listRows(formatTable(result, "quantities"));
        assertEquals(
                List.of(
                        "Change in the median country in 2100 (projection); Change in the median country in 2050 (early)",
                        "Countries that lose",
                        "Change in the world in 2100 (projection); Change in the world in 2050 (early)"),
                rows.stream().map(row -> row.substring(0, row.indexOf('|'))).toList());
        result.figures()
                .forEach(figure -> assertEquals(
                        figure.title().contains("2100"), figure.title().contains("2050"), figure.title()));
    }

    @Test
    void regionWithoutDataIsBlankAndOneWithoutDamageIsZero() throws IOException {
        Result result = runStep("cost", ValuationFixesTest.COST + CURVES, "cost.damages=curves");
        double[] parts = result.table("regions").numbers("cost");
        assertEquals(3, Arrays.stream(parts).filter(Double::isFinite).count());
        assertEquals(0, parts[1]);
        assertEquals(result.quantity("scc").value(), parts[0] + parts[2], 1e-12);
        List<String> rows = listRows(formatTable(result, "regions"));
        assertTrue(rows.getFirst().startsWith("India|IND|"), rows.getFirst());
        assertTrue(rows.contains("Brazil|BRA|"));
    }

    @Test
    void regionHasTheSumOfTheDamagesThatCoverIt() throws IOException {
        Table regions = runStep(
                        "cost",
                        ValuationFixesTest.COST + CURVES,
                        "cost.damages=share, curves",
                        "cost.confirmed=damages")
                .table("regions");
        assertEquals(
                3,
                Arrays.stream(regions.numbers("damage_2"))
                        .filter(Double::isFinite)
                        .count());
        assertTrue(Arrays.stream(regions.numbers("cost")).allMatch(Double::isFinite));
    }

    @Test
    void costHasHeadingsWithTheDollarYear() throws IOException {
        Result result = runStep("cost", ValuationFixesTest.COST, "cost.dollarYear=2024", "cost.priceIndex=118");
        DisplayTable costs = formatTable(result, "costs");
        assertEquals(
                List.of(
                        "Gas",
                        "Year of emission",
                        "Discounting",
                        "Cost, 2024 $ per tonne",
                        "Simulation error, 2024 $ per tonne",
                        "5th percentile, 2024 $ per tonne",
                        "95th percentile, 2024 $ per tonne"),
                costs.columns().stream().map(DisplayColumn::heading).toList());
        assertFalse(costs.note().contains("rff-mean"), costs.note());
        Path latexFile = directory.resolve("costs.tex");
        TableExport.LATEX.write(result.table("costs"), costs, latexFile);
        assertFalse(Files.readString(latexFile).contains("(continued)"));
        assertTrue(costs.note().contains("SSP2-4.5"), costs.note());
        assertFalse(result.tables().stream().anyMatch(table -> table.name().equals("draws")));
    }

    @Test
    void drawsAreWrittenInOrderAndAverageToTheCost() throws IOException {
        Result result = runStep(
                "cost", ValuationFixesTest.COST, "cost.draws=8", "cost.writeDraws=true", "cost.dollarYear=2005");
        double[] costs = result.table("draws").numbers("cost");
        assertArrayEquals(
                new double[] {1, 2, 3, 4, 1, 2, 3, 4}, result.table("draws").numbers("member"));
        assertEquals(result.quantity("scc").value(), StatUtils.mean(costs), 1e-9);
        // The first member has the highest climate sensitivity, and the second has the lowest.
        assertEquals(List.of(StatUtils.max(costs), StatUtils.min(costs)), List.of(costs[0], costs[5]));
    }
}
