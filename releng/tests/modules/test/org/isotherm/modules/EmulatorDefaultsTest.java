package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.results.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmulatorDefaultsTest {
    private static final double GAMMA = -0.2934342751;

    @TempDir
    Path directory;

    /** The example's impacts, with further columns on other scales. */
    private EditableStudy createStudy(String steps) throws IOException {
        Examples.CATALOG.example("damage").copyTo(directory);
        return new EditableStudy(directory, """
                <data:DataTable name='impacts' file='impacts.csv'>
                  <data:Derive name='log_income' formula='ln(max(gdppc, 100))'/><data:Derive name='scaled'
                    formula='1.8 * temperature_anomaly'/>
                  <data:Derive name='hundredths' formula='100 * temperature_anomaly'/>
                  <data:Derive name='level' formula='temperature_anomaly + 10'/><data:Derive name='model'
                    formula='ssp'/>
                </data:DataTable>
                <damage:EmulatorEstimation name='fit' data='impacts' weight='pop' quantiles='3'>
                  <scenarioColumn>rcp</scenarioColumn><scenarioColumn>ssp</scenarioColumn>
                    <scenarioColumn>batch</scenarioColumn>
                </damage:EmulatorEstimation>
                <damage:DamageProjection name='projection' emulator='fit' lastYear='2095' incomes='impacts'
                  income='gdppc' draws='20'/>
                """ + steps);
    }

    private static double getTotal(EditableStudy study) {
        return study.getValue("projection", "total_point");
    }

    @Test
    void matchesIncomesByTheEmulatorsRegionColumn() throws IOException {
        EditableStudy study = createStudy("");
        assertEquals(getTotal(study), getTotal(study.set("projection.region=region")));
    }

    @Test
    void offersTheRegionColumnOfAnotherTable() throws IOException {
        EditableStudy study = createStudy("""
                <data:DataTable name='incomes'><row>code,year,gdppc</row><row>NA,2020,1000</row>
                  <row>S00.1.0,2020,9000</row></data:DataTable>
                """).set("projection.incomes=incomes");
        study.applyFix("projection", "projection.region=code").applyFix("projection", "projection.confirmed=incomes");
        assertTrue(study.getResult("projection").table("regions").rowCount() <= 2 * 16);
    }

    @Test
    void rejectsYearsLongAfterTheIncomes() throws IOException {
        EditableStudy study =
                createStudy("").set("projection.lastYear=2150").applyFix("projection", "projection.lastYear=2097");
        assertEquals(
                "Point estimate in 2097",
                study.getResult("projection").quantity("total_point").label());
    }

    @Test
    void rejectsIneffectiveClippingAndTooManyDraws() throws IOException {
        EditableStudy study = createStudy("");
        assertEquals(
                getTotal(study),
                getTotal(study.set("projection.clipDraws=yes").applyFix("projection", "projection.clipDraws=preset")));
        study.set("projection.draws=1000000").applyFix("projection", "projection.draws=312500");
    }

    @Test
    void rejectsPresetIfConfigurationSpecifiesCompleteMethod() throws IOException {
        EditableStudy study = createStudy("""
                <damage:ImportedEstimation name='imported' data='impacts' configuration='c.yaml' preset='lab'/>""");
        AtomicFile.write(
                directory.resolve("c.yaml"),
                study.getResult("fit").attachments().getLast().content());
        assertEquals(
                GAMMA, study.applyFix("imported", "imported.preset=recommended").getValue("imported", "gamma"), 1e-10);
    }

    @Test
    void importsWithTheRecommendedPreset() throws IOException {
        Files.writeString(directory.resolve("c.yaml"), """
                data:
                  columns: {y: impact, temperature: temperature_anomaly, income: gdppc, weight: pop,
                    region: region, year: year}
                """);
        EditableStudy study =
                createStudy("<damage:ImportedEstimation name='imported' data='impacts' configuration='c.yaml'/>");
        assertEquals(GAMMA, study.getValue("imported", "gamma"), 1e-10);
        Quantity slope = study.set("imported.preset=lab").getResult("imported").quantity("gamma");
        assertEquals(-0.02820539044, slope.value(), 1e-10);
        assertFalse(slope.label().contains("elasticity"));
    }

    @Test
    void rejectsIncomeOnTheWrongScale() throws IOException {
        EditableStudy study = createStudy("").set("fit.incomeIsLog=true").applyFix("fit", "fit.incomeIsLog=false");
        assertEquals(GAMMA, study.getValue("fit", "gamma"), 1e-10);
        double expected = getTotal(study);
        study.set("projection.income=log_income").applyFix("projection", "projection.incomeIsLog=true");
        assertEquals(expected, getTotal(study), 0.01 * expected);
        study.set("fit.income=log_income").applyFix("fit", "fit.incomeIsLog=true");
    }

    @Test
    void convertsFahrenheitAndRejectsLevels() throws IOException {
        EditableStudy study = createStudy("").set("fit.gamma=-0.3");
        double expected = getTotal(study);
        assertEquals(expected, getTotal(study.set("fit.temperature=scaled", "impacts.units=scaled=°F")), 1e-9);
        study.set("fit.temperature=hundredths").applyFix("fit", "fit.confirmed=hundredths");
        study.set("fit.confirmed=", "fit.temperature=level").applyFix("fit", "fit.confirmed=level");
    }

    @Test
    void rejectsCollapsingOverGrowthModels() throws IOException {
        createStudy("")
                .set("fit.collapse=true")
                .applyFix("fit", "fit.keptColumns=model")
                .getResult("fit");
    }
}
