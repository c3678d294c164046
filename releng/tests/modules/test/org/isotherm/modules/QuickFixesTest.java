package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isotherm.solver.Diagnosis;
import org.isotherm.solver.Outcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every quick fix on offer resolves its problem. Add a row for each check that creates one. */
class QuickFixesTest {
    private static final String ECONOMY = """
            <data:DataTable name='table'>
              <row>year,income,population</row><row>2020,11000,7800</row><row>2300,90000,9000</row>
            </data:DataTable>
            <valuation:Economy name='x' data='table'/>""";

    /**
     * @param expectedFix as {@code path=value}
     * @param step the step to run
     * @param source the name of an example, or the XML of steps or of a study
     * @param assignments the changes that cause the problem
     */
    record Row(String expectedFix, String step, String source, List<String> assignments) {
        Row(String expectedFix, String step, String source, String... assignments) {
            this(expectedFix, step, source, List.of(assignments));
        }
    }

    static List<Row> listValidationRows() {
        return List.of(
                new Row("shock.data=world", "shock", "quickstart", "shock.data=World"),
                new Row("cost.damages=damages", "world", "quickstart", "cost.damages=world"),
                new Row("response.temperature=temperature", "damages", "quickstart", "response.temperature="),
                new Row("shock.variable=temperature", "shock", "quickstart", "shock.variable=temp"),
                new Row("cost.discountRate=0.03", "world", "quickstart", "cost.discountRate=3"),
                new Row("shock.lead=", "shock", "quickstart", "shock.filter=one-sided-hp", "shock.lead=3"),
                new Row("response.split=none", "damages", "quickstart", "response.split=sign"),
                new Row("x.warmingCap=", "x", "<dice:DiceScenario name='x' policy='baseline' warmingCap='3'/>"),
                new Row("x.preset=thesis", "x", "<health:HealthCoefficients name='x' preset='custom'/>"),
                new Row(
                        "x.retirementAge=",
                        "x",
                        "<health:LifeCycleCalibration name='x' lastAge='70' retirementAge='75'/>"),
                new Row("shock.filter=one-sided-hp", "shock", "quickstart", "shock.smoothing=50"),
                new Row("x.priceIndex=", "x", ECONOMY, "x.dollarYear=2020", "x.priceIndex=90"),
                new Row("x.priceIndex=92", "x", ECONOMY, "x.dollarYear=2015", "x.priceIndex=0.92"),
                new Row("x.priceIndex=", "x", ECONOMY, "x.dollarYear=2005", "x.priceIndex=900"),
                new Row("x.confirmed=priceIndex", "x", ECONOMY, "x.dollarYear=2015", "x.priceIndex=900"),
                new Row("x.calibration=ar6", "e", """
                        <study format='1' xmlns:valuation='urn:isotherm:valuation'>
                          <valuation:Emissions name='e'/><valuation:ClimateEnsemble name='x' emissions='e'/>
                        </study>"""));
    }

    @ParameterizedTest
    @MethodSource("listValidationRows")
    void resolvesItsProblem(Row row, @TempDir Path directory) throws IOException {
        assertResolves(row, directory);
    }

    static void assertResolves(Row row, Path directory) throws IOException {
        DiagnosedStudy before =
                DiagnosedStudy.runStep(DiagnosedStudy.createPlan(directory, row.source, row.assignments), row.step);
        List<Diagnosis> offers = before.listDiagnoses().stream()
                .filter(diagnosis -> diagnosis.fix().isPresent())
                .toList();
        assertTrue(
                offers.stream()
                        .map(offer -> offer.fix().orElseThrow())
                        .anyMatch(fix -> row.expectedFix.equals(fix.path() + "=" + fix.value())),
                () -> "No fix " + row.expectedFix + " in " + before.listDiagnoses());

        for (Diagnosis offer : offers) {
            DiagnosedStudy after =
                    DiagnosedStudy.runStep(before.createFixedPlan(offer.fix().orElseThrow()), row.step);
            assertEquals(
                    List.of(),
                    after.listDiagnoses().stream()
                            .filter(remaining -> remaining.kind().isError()
                                    || remaining.message().equals(offer.message())
                                    || remaining.fix().equals(offer.fix()))
                            .toList(),
                    offer::toString);
            assertEquals(Outcome.Status.DONE, after.run().outcome(row.step).status());
        }
    }
}
