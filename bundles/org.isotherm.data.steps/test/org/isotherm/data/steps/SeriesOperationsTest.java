package org.isotherm.data.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnOrigin;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFiles;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesOperationsTest {
    private static final String BY_COUNTRY = "<by>country</by>";

    @TempDir
    Path directory;

    private void assertMatchesReference(String referenceFile, String operations) throws IOException {
        Files.copy(SharedData.path("responses/example_people_panel.csv"), directory.resolve("panel.csv"));
        Table actual = new DatasetStudy(directory, """
            <data:DataTable name="panel" file="panel.csv">
              <data:Filter condition="in(country, 'IND', 'RUS') and year != 2000"/>%s
            </data:DataTable>""".formatted(operations.replace("BY", BY_COUNTRY)))
                .getSource("panel")
                .loadAll(Progress.NONE);
        Table expected = DataFiles.open(
                        SharedData.path("responses/" + referenceFile),
                        ReadOptions.builder().build(),
                        Workers.ONE,
                        Progress.NONE)
                .loadAll(Progress.NONE);
        assertEquals(expected.rowCount(), actual.rowCount());
        for (ColumnInfo column : expected.columns()) {
            String name = column.name();
            if (column.type() == ColumnType.NUMBER) {
                assertArrayEquals(expected.numbers(name), actual.numbers(name), 1e-8, name);
            } else {
                for (int row = 0; row < expected.rowCount(); row++) {
                    assertEquals(expected.get(name).text(row), actual.get(name).text(row));
                }
            }
        }
    }

    @Test
    void matchesReferenceOperations() throws IOException {
        assertMatchesReference("reference_operations.csv", """
            <data:Lag name="lagged" column="temp" lag="2">BY</data:Lag>
            <data:Difference name="change" column="temp">BY</data:Difference>
            <data:GroupMean name="normal" column="temp" firstYear="1981" lastYear="2010">BY</data:GroupMean>
            <data:MovingAverage name="trailing" column="temp" years="5">BY</data:MovingAverage>
            <data:MovingAverage name="lenient" column="temp" years="5" lag="0" minCount="3">BY</data:MovingAverage>""");
    }

    @Test
    void matchesReferencePeriods() throws IOException {
        assertMatchesReference("reference_periods.csv", """
            <data:ToPeriods firstYear="1961" years="10" minCount="9">
              BY<column>temp</column><column>precip</column>
            </data:ToPeriods>""");
    }

    @Test
    void rejectsRepeatedYearsAndOffersGroupColumn() throws IOException {
        DatasetStudy study = new DatasetStudy(directory, """
            <data:DataTable name="panel">
              <row>country,year,x</row><row>b,2001,4</row><row>a,2000,1</row><row>a,2001,2</row><row>b,2000,3</row>
              <data:Lag name="previous" column="x"/>
              <data:Difference name="change" column="x"/>
            </data:DataTable>""");
        assertTrue(study.getError("panel").contains("More than one row has year = 2000"));
        study.applyFix("panel");
        study.applyFix("panel");
        assertArrayEquals(new double[] {3, Double.NaN, 1, Double.NaN}, study.loadNumbers("panel", "previous"));
    }

    @Test
    void rejectsFractionalYears() throws IOException {
        DatasetStudy study = new DatasetStudy(directory, """
            <data:DataTable name="series">
              <row>year,x</row><row>2000,1</row><row>2000.25,2</row><data:Lag name="previous" column="x"/>
            </data:DataTable>""");
        assertTrue(study.getError("series").contains("row 2 has 2000.25"));
    }

    @Test
    void propagatesLabelUnitAndOriginThroughFiltersAndJoins() throws IOException {
        DatasetStudy study = new DatasetStudy(directory, """
            <data:DataTable name="climate">
              <row>year,temp</row><row>2000,50</row><row>2001,52</row>
              <data:MovingAverage name="normal" column="temp" years="2" lag="0"/>
              <data:Derive name="square" formula="normal^2"/>
              <label>temp=Temperature</label><unit>temp=°F</unit>
            </data:DataTable>
            <data:DataTable name="panel">
              <row>year,temp</row><row>2000,1</row><row>2001,2</row>
              <data:Join with="climate"><key>year</key></data:Join>
              <data:Filter condition="year > 2000"/>
            </data:DataTable>""");
        TableSource panel = study.getSource("panel");
        ColumnInfo temperature = panel.column("climate_temp");
        assertEquals("Temperature", temperature.label());
        assertEquals("°F", panel.column("normal").unit());
        assertEquals(
                new ColumnOrigin.MovingAverage(temperature, 2, 0),
                panel.column("normal").origin());
        assertTrue(panel.column("square").dependsOn("climate_temp"));
        assertFalse(panel.column("square").dependsOn("temp"));
        assertEquals("", panel.column("square").unit());
    }
}
