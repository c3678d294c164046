package org.isotherm.data.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column's label and unit travel through each operation of a later dataset. */
class ColumnMetadataTest {
    private static final String STEPS = """
        <data:DataTable name="monthly">
          <row>year,month,temp</row>%s
          <label>temp=Air temperature</label><unit>temp=°F</unit>
          <data:ToYears/>
        </data:DataTable>
        <data:DataTable name="climate">
          <row>year,temp,other</row><row>2000,50,51</row><row>2001,52,53</row><row>2002,54,55</row>
          <label>temp=Air temperature</label><label>other=Air temperature</label>
          <unit>temp=°F</unit><unit>other=°F</unit>
        </data:DataTable>
        <data:DataTable name="panel">
          <row>year,code,gdp</row><row>2000,FRA,1</row><row>2001,FRA,2</row><row>2002,FRA,3</row>
          <data:Join with="climate"><key>year</key></data:Join>%s
        </data:DataTable>""";

    @TempDir
    Path directory;

    private ColumnInfo findColumn(String step, String operation, String name) throws IOException {
        String rows = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> "<row>2000," + month + ",50</row>")
                .collect(Collectors.joining());
        return new DatasetStudy(directory, STEPS.formatted(rows, operation))
                .getSource(step)
                .column(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        "" | temp | Air temperature | °F
        <data:Filter condition='year > 2000'/> | temp | Air temperature | °F
        <data:DropAggregates code='code'/> | temp | Air temperature | °F
        <data:Derive name='x' formula='2 * temp'/> | temp | Air temperature | °F
        <data:Derive name='x' formula='temp'/> | x | Air temperature | °F
        <data:Derive name='temp' formula='2 * temp'/> | temp | "" | ""
        <data:Lag name='x' column='temp'/> | x | Air temperature (lag 1) | °F
        <data:Lag name='x' column='gdp'/> | x | "" | ""
        <data:Difference name='x' column='temp'/> | x | Air temperature (1-year change) | °F
        <data:GroupMean name='x' column='temp' firstYear='2001'/> | x | Air temperature (group mean from 2001) | °F
        <data:MovingAverage name='x' column='temp' years='2' lag='0'/> | x | Air temperature (2-year mean) | °F
        <data:ToPeriods years='3'/> | temp | Air temperature | °F
        <data:Join with='monthly'><key>year</key></data:Join> | monthly_temp | Air temperature | °F
        """)
    void propagatesLabelAndUnit(String operation, String name, String expectedLabel, String expectedUnit)
            throws IOException {
        ColumnInfo column = findColumn("panel", operation, name);
        assertEquals(List.of(expectedLabel, expectedUnit), List.of(column.label(), column.unit()));
    }

    @ParameterizedTest
    @CsvSource({"other,Air temperature,°F", "gdp,'',''"})
    void stackingRetainsOnlySharedMetadata(String secondColumn, String expectedLabel, String expectedUnit)
            throws IOException {
        ColumnInfo column = findColumn(
                "panel",
                "<data:WideToLong namesTo='name' valuesTo='x'><column>temp</column><column>" + secondColumn
                        + "</column></data:WideToLong>",
                "x");
        assertEquals(List.of(expectedLabel, expectedUnit), List.of(column.label(), column.unit()));
    }

    @Test
    void columnDoesNotTakeTheLabelOfAJoinedColumnWithItsName() throws IOException {
        TableSource source = new DatasetStudy(directory, """
        <data:DataTable name="world">
          <row>year,temp</row><row>2000,1</row><label>temp=Global anomaly</label>
        </data:DataTable>
        <data:DataTable name="local">
          <row>year,temp</row><row>2000,15</row><data:Join with="world"><key>year</key></data:Join>
        </data:DataTable>""").getSource("local");
        assertEquals(
                List.of("", "", "Global anomaly"),
                source.columns().stream().map(ColumnInfo::label).toList());
    }
}
