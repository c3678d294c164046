package org.isotherm.data.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.export.TableExport;
import org.isotherm.numerics.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingCodesTest {
    @TempDir
    Path directory;

    /** Twelve months; x is -99 in March, which is on line 5 after a blank line. */
    @BeforeEach
    void writeMonths() throws IOException {
        Files.writeString(
                directory.resolve("months.csv"),
                "year,month,x,y\n\n"
                        + IntStream.rangeClosed(1, 12)
                                .mapToObj(month ->
                                        "2000," + month + "," + (month == 3 ? -99 : month) + "," + 2 * month + "\n")
                                .collect(Collectors.joining()));
    }

    private DatasetStudy createStudy(String operations) throws IOException {
        return new DatasetStudy(
                directory, "<data:DataTable name='d' file='months.csv'>" + operations + "</data:DataTable>");
    }

    @ParameterizedTest
    @CsvSource({"Infinity", "-inf", "#DIV/0!"})
    void rejectsUndefinedCellOnlyWhereItIsUsed(String cell) throws IOException {
        Files.writeString(directory.resolve("months.csv"), "x,y\n1,2\n" + cell + ",4\n,6\n5,8\n");
        DatasetStudy study = createStudy("<data:Derive name='z' formula='2 * x'/>");
        String message = assertThrows(InputException.class, () -> study.loadNumbers("d", "z"))
                .getMessage();
        assertTrue(message.contains("column 'x'") && message.contains("line 3") && message.contains("x=inf"), message);
        assertEquals(4, study.loadNumbers("d", "y").length);
        assertEquals(3, createStudy("<data:Filter condition='y != 4'/>").loadNumbers("d", "x").length);
        for (String entry : new String[] {"x=inf", cell}) {
            assertEquals(
                    Double.NaN, createStudy("<missing>" + entry + "</missing>").loadNumbers("d", "x")[1]);
        }
    }

    private static void assertRejectsCode(DatasetStudy study, String step, String column) {
        String message = assertThrows(InputException.class, () -> study.loadNumbers(step, column))
                .getMessage();
        assertTrue(message.startsWith("In months.csv of the dataset 'd', column 'x'"), message);
        assertTrue(message.contains("-99 (far from all other values; line 5)"), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "\"\"; x",
                "<data:Derive name='z' formula='x * x / 1000'/>; z",
                "<data:Filter condition='5 > x'/>; y",
                "<data:ToYears/>; x",
                "<data:WideToLong namesTo='n'><column>x</column><column>y</column></data:WideToLong>; value",
                "<data:MovingAverage name='z' column='x' time='month' years='4'/>; z"
            })
    void rejectsCodeThatReachesUsedColumn(String operations, String column) throws IOException {
        assertRejectsCode(createStudy(operations), "d", column);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "\"\"; y; 12",
                "<data:ToYears/>; y; 1",
                "<data:Filter condition='x > 0'/>; x; 11",
                "<data:Filter condition='missing(x) or x != -99'/>; x; 11",
                "<data:Filter condition='month > 3'/>; x; 9",
                "<data:Derive name='x' formula='if(x > 0, x)'/>; x; 12",
                "<confirmed>x</confirmed>; x; 12",
                "<missing>x=-99</missing>; x; 12"
            })
    void acceptsUnusedOrTreatedCode(String operations, String column, int rowCount) throws IOException {
        assertEquals(rowCount, createStudy(operations).loadNumbers("d", column).length);
    }

    @Test
    void followsCodeThroughJoinAndLaterFilter() throws IOException {
        DatasetStudy study = new DatasetStudy(directory, """
            <data:DataTable name="d" file="months.csv"/>
            <data:DataTable name="joined">
              <row>month</row><row>2</row><row>3</row>
              <data:Join with="d"><key>month</key></data:Join><data:Filter condition="1"/>
            </data:DataTable>""");
        assertRejectsCode(study, "joined", "x");
        assertArrayEquals(new double[] {4, 6}, study.loadNumbers("joined", "y"));
        study.setParameter("joined.filter1.condition=x > 0");
        assertArrayEquals(new double[] {2}, study.loadNumbers("joined", "x"));
    }

    @Test
    void warnsInSummaryUnlessCodeIsTreated() throws IOException {
        assertTrue(createStudy("").getNotes("d").contains("code -99"));
        assertFalse(
                createStudy("<data:Filter condition='x > 0'/>").getNotes("d").contains("-99"));
    }

    @Test
    void reportsCodeInsteadOfUndefinedLogarithm() throws IOException {
        DatasetStudy study = createStudy("<data:Derive name='z' formula='ln(x)'/>");
        assertTrue(study.getError("d").contains("code -99"));
        study.applyFix("d");
        assertEquals(Double.NaN, study.loadNumbers("d", "z")[2]);
    }

    @Test
    void appliesMissingToFloatsInParquet() throws IOException {
        Path file = directory.resolve("floats.parquet");
        TableExport.of(file).write(Table.of(new NumberColumn("x", new double[] {1.5, -99.9f})), file);
        DatasetStudy study = new DatasetStudy(directory, "<data:DataTable name='d' file='floats.parquet'/>");
        assertTrue(study.getNotes("d").contains("as in -99.9."));
        study.setParameter("d.missing=-99.9");
        assertArrayEquals(new double[] {1.5, Double.NaN}, study.loadNumbers("d", "x"));
    }

    @Test
    void restrictsColumnEntryToItsColumn() throws IOException {
        DatasetStudy study = createStudy("<missing>y=2</missing>");
        assertEquals(Double.NaN, study.loadNumbers("d", "y")[0]);
        assertEquals(2, study.loadNumbers("d", "month")[1]);
    }
}
