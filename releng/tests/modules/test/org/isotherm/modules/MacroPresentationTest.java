package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The macro steps label their figures and tables from the columns that they read. */
class MacroPresentationTest {
    private static final String PROJECTION = """
            <data:DataTable name='world' file='world.csv'>
              <label>gdp_per_head=Income</label><label>temperature=global temperature</label>
              <label>recession=world recession</label>
            </data:DataTable>
            <macro:TemperatureShock name='shock' data='world' variable='temperature'/>
            <macro:LocalProjection name='x' data='shock' outcome='gdp_per_head' logarithm='true' shock='shock'
                lastYear='2017' horizon='2' shockLags='1' outcomeLags='1' trend='none' temperature='temperature'/>
            """;

    @TempDir
    Path directory;

    private Result runStep(String steps, String step, String... assignments) throws IOException {
        if (!Files.exists(directory.resolve("world.csv"))) {
            Examples.CATALOG.example("quickstart").copyTo(directory);
        }
        Run run = DiagnosedStudy.runStep(DiagnosedStudy.createPlan(directory, steps, List.of(assignments)), step)
                .run();
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.outcome(step).message()));
    }

    private static ColumnSpec getColumnSpec(Result result, String table, String column) {
        return result.tables().stream()
                .filter(each -> each.name().equals(table))
                .findFirst()
                .orElseThrow()
                .getColumnSpec(column);
    }

    private static List<String> listTermLabels(Result result) {
        Map<String, String> labels =
                getColumnSpec(result, "coefficients", "term").labels().byCell();
        Column terms = result.table("coefficients").get("term");
        return IntStream.range(0, terms.size())
                .mapToObj(terms::text)
                .distinct()
                .map(labels::get)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"'',temp_c", "<label>temp_c=Temperature of Paris</label>,Temperature of Paris"})
    void columnDoesNotTakeLabelOfJoinedColumnWithSameName(String labelElement, String expectedTitle)
            throws IOException {
        Figure figure = runStep("""
                <data:DataTable name='world'><label>temp_c=Global anomaly</label>
                  <row>year,temp_c</row><row>1960,0.173</row><row>1961,0.549</row><row>1962,0.3</row>
                </data:DataTable>
                <data:DataTable name='local'>%s
                  <row>year,temp_c</row><row>1960,15.134</row><row>1961,15.847</row><row>1962,15.2</row>
                  <data:Join with='world'><key>year</key></data:Join>
                </data:DataTable>
                <macro:SeriesSummary name='s' data='local'><variable>temp_c</variable></macro:SeriesSummary>
                """.formatted(labelElement), "s").figure("series-1");
        XyChart chart = (XyChart) figure.chart();
        assertEquals(15.134, chart.series().getFirst().y()[0]);
        assertEquals(
                List.of(expectedTitle, expectedTitle, expectedTitle),
                List.of(
                        figure.title(),
                        chart.y().label(),
                        chart.series().getFirst().name()));
    }

    @Test
    void labelsTermsOfSplitShock() throws IOException {
        Result result = runStep(PROJECTION, "x", "x.split=sign");
        assertEquals(
                "Response of income to the shock", result.figure("response").title());
        assertEquals(
                List.of(
                        "positive global temperature shock",
                        "negative global temperature shock",
                        "change in 100 ln(income) (lag 1)",
                        "global temperature shock (lag 1)"),
                listTermLabels(result));
    }

    @Test
    void labelsInteractionsWithState() throws IOException {
        Result result = runStep(
                PROJECTION, "x", "x.state=recession", "x.stateLag=1", "x.controlsByState=true", "x.errors=placebo");
        List<String> labels = listTermLabels(result);
        assertTrue(
                labels.containsAll(List.of(
                        "global temperature shock × low world recession (lag 1)",
                        "high world recession (lag 1)",
                        "change in 100 ln(income) (lag 1) × high world recession (lag 1)")),
                labels::toString);
        assertEquals(List.of(), MissingDeclarations.find(result));
    }

    @Test
    void variantDoesNotTakeUnitOrLevelOfBaseline() throws IOException {
        Result result = runStep(PROJECTION + """
                <macro:ProjectionVariants name='variants' projection='x'>
                  <macro:Variant name='level' changes='logarithm=false; outcomeUnit=dollars; confidence=68'/>
                </macro:ProjectionVariants>""", "variants");
        assertEquals(
                "Lower limit, each variant's own unit",
                getColumnSpec(result, "response", "lower").formatHeading());
    }

    @ParameterizedTest
    @CsvSource({"cost.stepsPerYear=1,2024 $ per tonne of CO2", "cost.worldOutput=110,$ per tonne of CO2"})
    void costHasYearOnlyForDefaultWorldOutput(String assignment, String expectedUnit) throws IOException {
        Run run = DiagnosedStudy.runStep(
                        DiagnosedStudy.createPlan(
                                directory,
                                "quickstart",
                                List.of("cost.solver=path", "cost.stepsPerYear=1", assignment)),
                        "cost")
                .run();
        assertEquals(
                expectedUnit,
                run.outcome("cost").result().orElseThrow().quantity("scc").formatDatedUnit());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<macro:Bootstrap name='y' projection='x' draws='20'/>",
                "<macro:ProjectionDiagnostics name='y' projection='x' horizon='1'/>",
                "<macro:PathResponse name='y' response='x' pathFrom='x'/>",
                "<macro:FeedbackCorrection name='y' projection='x'/>",
                "<macro:BottomUp name='y' projection='x'><indexColumn>recession</indexColumn></macro:BottomUp>",
                "<macro:PredictabilityTest name='y' data='shock' shock='shock'><macro:Term variable='recession'/></macro:PredictabilityTest>"
            })
    void declaresEveryColumn(String step) throws IOException {
        assertEquals(List.of(), MissingDeclarations.find(runStep(PROJECTION + step, "y")));
    }
}
