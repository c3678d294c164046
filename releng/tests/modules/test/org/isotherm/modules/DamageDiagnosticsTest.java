package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.isotherm.damage.files.LabYaml;
import org.isotherm.damage.fit.Method;
import org.isotherm.data.TableSource;
import org.isotherm.modules.QuickFixesTest.Row;
import org.isotherm.numerics.InputException;
import org.isotherm.results.figure.XyChart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick fixes, declarations and labels of the damage steps. */
class DamageDiagnosticsTest {
    private static final String NAMESPACE = "urn:isotherm:damage";
    private static final String FIT = """
            <data:DataTable name='impacts' file='impacts.csv'>
              <data:Derive name='large' formula='1000000 * impact'/><data:Derive name='model' formula='ssp'/>
              <data:Derive name='log_income' formula='ln(max(gdppc, 100))'/>
              <data:Derive name='level' formula='temperature_anomaly + 10'/>
            </data:DataTable>
            <damage:EmulatorEstimation name='fit' data='impacts' weight='pop' quantiles='3'>
              <scenarioColumn>rcp</scenarioColumn><scenarioColumn>ssp</scenarioColumn>
            </damage:EmulatorEstimation>""";
    private static final String PUBLISHED = """
            <damage:PublishedEmulator name='curves' file='curves.csv'/>
            <damage:DamageProjection name='x' emulator='curves' firstIncome='1000' draws='20'/>""";
    private static final String INCOMES = """
            <data:DataTable name='incomes'>
              <row>code,year,gdppc,log_income</row><row>IND,2020,2000,7.6</row><row>IND,2100,20000,9.9</row>
              <row>FRA,2020,40000,10.6</row><row>FRA,2100,90000,11.4</row>
            </data:DataTable>
            <damage:PublishedEmulator name='curves' file='curves.csv'/>
            <damage:DamageProjection name='x' emulator='curves' incomes='incomes' region='code' income='gdppc'
                draws='20' scaleNoise='yes'/>""";

    @TempDir
    Path directory;

    @BeforeEach
    void writeInputFiles() throws IOException {
        Examples.CATALOG.example("damage").copyTo(directory);
        Files.writeString(directory.resolve("curves.csv"), """
                region,gamma,alpha,beta,sigma11,sigma12,sigma22,rho,zeta,eta,rsqr1,rsqr2
                FRA,-0.3,1,0.1,0.01,0,0.001,0.2,0.1,0.1,0.9,0.4
                IND,-0.3,2,0.2,0.01,0,0.001,0.2,0.1,0.1,0.9,0.4
                """);
        Files.writeString(directory.resolve("global.json"), "{\"gamma\": 0.5, \"gamma_se\": 0.1}");
    }

    private static Row createOneYearRow(String expectedFix, String assignment) {
        return new Row(expectedFix, "x", PUBLISHED, "x.firstYear=2100", "x.lastYear=2100", assignment);
    }

    static List<Row> listRows() {
        return List.of(
                new Row("fit.outcome=log-abs", "fit", FIT, "fit.outcome=level"),
                new Row("fit.outcome=log-abs", "fit", FIT, "fit.preset=lab"),
                new Row("fit.outcome=log-abs", "fit", FIT, "fit.outcome=level", "fit.impact=large"),
                new Row("fit.incomeIsLog=false", "fit", FIT, "fit.incomeIsLog=true"),
                new Row("fit.confirmed=level", "fit", FIT, "fit.temperature=level"),
                new Row("fit.keptColumns=model", "fit", FIT, "fit.collapse=true"),
                new Row("curves.globalResults=", "curves", PUBLISHED, "curves.globalResults=global.json"),
                createOneYearRow("x.firstWarming=0.5", "x.firstWarming=1.23"),
                createOneYearRow("x.yearStep=5", "x.yearStep=2"),
                createOneYearRow("x.incomeGrowth=2", "x.incomeGrowth=1.5"),
                new Row("x.scaleNoise=yes", "x", PUBLISHED, "x.scaleNoise=no"),
                new Row("x.clipDraws=preset", "x", PUBLISHED, "x.clipDraws=yes"),
                new Row(
                        "x.draws=4995",
                        "x",
                        PUBLISHED,
                        "x.draws=1000000",
                        "x.firstYear=1500",
                        "x.lastYear=2500",
                        "x.yearStep=1"),
                new Row("x.incomeIsLog=true", "x", INCOMES, "x.income=log_income"),
                new Row("x.region=code", "x", INCOMES, "x.region="),
                new Row("x.lastYear=2100", "x", INCOMES, "x.lastYear=2150"),
                new Row("x.confirmed=incomes", "x", INCOMES.replace("FRA", "DEU")));
    }

    @ParameterizedTest
    @MethodSource("listRows")
    void resolvesItsProblem(Row row) throws IOException {
        QuickFixesTest.assertResolves(row, directory);
    }

    @ParameterizedTest
    @ValueSource(strings = {"damage", "damage-map"})
    void declaresColumnsOfExample(String example) {
        HealthDiagnosticsTest.assertDeclared(Examples.run(example), NAMESPACE);
    }

    @Test
    void declaresColumnsOfPublishedEmulator() throws IOException {
        HealthDiagnosticsTest.assertDeclared(
                DiagnosedStudy.runStep(DiagnosedStudy.createPlan(directory, PUBLISHED, List.of()), "x")
                        .run(),
                NAMESPACE);
    }

    @Test
    void passesLabelOfImpactsToLaterSteps() throws IOException {
        EditableStudy study = new EditableStudy(directory, FIT + """
                <damage:StandardImpacts name='standard' data='impacts'/>
                <damage:DamageProjection name='x' emulator='fit' firstIncome='1000' draws='20'/>""")
                .set("impacts.labels=impact=Mortality", "impacts.units=impact=deaths");
        assertEquals(
                "Mortality, deaths",
                ((XyChart) study.getResult("x").figure("total").chart()).y().label());
        assertEquals(
                "Mortality",
                study.getResult("standard")
                        .value(TableSource.class)
                        .orElseThrow()
                        .column("y")
                        .label());
    }

    @Test
    void reportsLineOfYamlSyntaxError() throws IOException {
        Path file = Files.writeString(directory.resolve("invalid.yaml"), "data:\n  columns: a: b\n");
        InputException error = assertThrows(InputException.class, () -> LabYaml.read(file, Method.Preset.LAB));
        assertEquals(OptionalLong.of(2), error.getDiagnostic().findLine());
    }
}
