package org.isotherm.data.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.isotherm.numerics.InputException;
import org.isotherm.results.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that an operation loses, or that are not data, are reported or rejected. A bar ends a line. */
class LostRowsTest {
    private static final String SIGNED = "id,x|a,4|b,-1.5|c,|d,1";

    @TempDir
    Path directory;

    private DatasetStudy createStudy(String lines, String operations) throws IOException {
        Files.writeString(directory.resolve("d.csv"), lines.replace('|', '\n') + "\n");
        return new DatasetStudy(directory, """
            <data:DataTable name="lookup">
              <row>id,z</row><row>Canada,1</row><row>France,2</row><row>North 7,3</row>
            </data:DataTable>
            <data:DataTable name="d" file="d.csv">%s</data:DataTable>""".formatted(operations));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ln(x)", "100 * LOG(x)", "log10(x)", "sqrt(x)", "x^0.5"})
    void rejectsUndefinedValuesUntilConfirmed(String formula) throws IOException {
        DatasetStudy study = createStudy(SIGNED, "<data:Derive name='y' formula='" + formula + "'/>");
        assertTrue(study.getError("d").contains("in 1 of 4 rows, first where x = -1.5"));
        study.applyFix("d");
        assertTrue(study.getNotes("d").contains("in 1 of 4 rows"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<data:Derive name='y' formula='if(x > 0, ln(x))'/>",
                "<data:Derive name='y' formula='ln(x)'/><data:Filter condition='x > 0'/>",
                "<data:Derive name='y' formula='x^2 + x^-1'/>",
                "<data:Filter condition='x > 0 and ln(x) > 0'/>"
            })
    void acceptsExplicitlyExcludedRows(String operations) throws IOException {
        assertFalse(createStudy(SIGNED, operations).getNotes("d").contains("no value"));
    }

    @Test
    void warnsOfDivisionByZero() throws IOException {
        assertTrue(createStudy(SIGNED, "<data:Derive name='y' formula='1 / (x - 1)'/>")
                .getNotes("d")
                .contains("divides by zero or overflows in 1 of 4 rows"));
    }

    @Test
    void rejectsCountrySpellingsAndAppliesCountryKey() throws IOException {
        DatasetStudy study = createStudy("id,x|FRA,1|Canada,2", "<data:Join with='lookup'><key>id</key></data:Join>");
        study.applyFix("d");
        assertArrayEquals(new double[] {2, 1}, study.loadNumbers("d", "z"));
    }

    private DatasetStudy createCountryJoin(String leftLines, String rightLines) throws IOException {
        Files.writeString(directory.resolve("left.csv"), leftLines.replace('|', '\n') + "\n");
        Files.writeString(directory.resolve("right.csv"), rightLines.replace('|', '\n') + "\n");
        return new DatasetStudy(directory, """
            <data:DataTable name="right" file="right.csv"/>
            <data:DataTable name="d" file="left.csv">
              <data:Join with="right" countryKey="id"><key>id</key></data:Join>
            </data:DataTable>""");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "id,x|GB,5|UK,6; id,z|UK,2|GB,1",
                "id,name|GB,Gabon|GM,Germany; id,z|Germany,2|Gabon,1|United Kingdom,3|Gambia,4",
                "id,x|UK,5|EL,6; id,z|GR,2|GB,1",
                "id,x|GB,5|DE,6; id,z|Germany,2|United Kingdom,1",
                "id,x|GB,5|DE,6; id,z|276,2|826,1"
            })
    void matchesTwoLetterCountryCodes(String leftLines, String rightLines) throws IOException {
        assertArrayEquals(
                new double[] {1, 2}, createCountryJoin(leftLines, rightLines).loadNumbers("d", "z"));
    }

    @Test
    void rejectsFipsCodesJoinedToNamesOrConvertedByFormula() throws IOException {
        String lines = "id,parent|GM,GM|JA,JA|FR,FR";
        assertTrue(
                createCountryJoin(lines, "id,z|Gambia,1|France,2").getError("d").contains("such as JA"));
        assertTrue(createStudy(lines, "<data:Derive name='iso' formula='country(id)'/>")
                .getError("d")
                .contains("not contain ISO 3166"));
    }

    @Test
    void rejectsAmbiguousTwoLetterCodesAndClearsCountryKey() throws IOException {
        DatasetStudy study = createCountryJoin("id,x|GB,5|FR,6", "id,z|GB,1|FR,2|UK,3");
        assertTrue(study.getError("d").contains("clear countryKey"));
        study.applyFix("d");
        assertArrayEquals(new double[] {1, 2}, study.loadNumbers("d", "z"));
    }

    @Test
    void rejectsKeysThatDifferOnlyInFormatting() throws IOException {
        assertTrue(createStudy("id,x|north7,1|Canada,2", "<data:Join with='lookup'><key>id</key></data:Join>")
                .getError("d")
                .contains("differs only in case"));
    }

    @ParameterizedTest
    @CsvSource({"imf_code,156,132", "code,111,134"})
    void rejectsForeignCountryCodesWithoutNames(String column, int firstCode, int secondCode) throws IOException {
        String lines = column + ",x|" + firstCode + ",1|" + secondCode + ",2";
        String join = "<data:Join with='lookup' countryKey='%1$s'><key>%1$s</key><withKey>id</withKey></data:Join>";
        for (String operation : new String[] {join, "<data:Derive name='iso' formula='country(%1$s)'/>"}) {
            assertTrue(createStudy(lines, operation.formatted(column))
                    .getError("d")
                    .contains("not contain ISO 3166"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,name|124,Canada|250,France", "id,x|124,1|250,2", "id,name|156,Canada|132,France"})
    void matchesNumericCountryCodes(String lines) throws IOException {
        assertArrayEquals(
                new double[] {1, 2},
                createStudy(lines, "<data:Join with='lookup' countryKey='id'><key>id</key></data:Join>")
                        .loadNumbers("d", "z"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "id,x|a,1|b,2|Total,3; 2",
                "id,x|a,1|b,2|Mean,1.5; 2",
                "id,x|good,1|poor,2|Average,7; 3",
                "id,x|a,1|Total,1|b,2|Total,2; 4"
            })
    void dropsOnlyFinalAggregateRow(String lines, int rowCount) throws IOException {
        DatasetStudy study = createStudy(lines, "");
        assertEquals(rowCount, study.loadNumbers("d", "x").length);
        int lineCount = lines.split("\\|").length;
        study.setParameter("d.lastLine=" + lineCount);
        assertEquals(lineCount - 1, study.loadNumbers("d", "x").length);
    }

    @Test
    void rejectsTotalBeyondSampleOfLargeFile() throws IOException {
        DatasetStudy study = createStudy("id,x|" + ("a".repeat(100) + ",1|").repeat(85_000) + "Total,85000", "");
        assertTrue(assertThrows(InputException.class, () -> study.loadNumbers("d", "x"))
                .getMessage()
                .contains("Set lastLine to 85001"));
        study.setParameter("d.lastLine=85001");
        assertEquals(85_000, Arrays.stream(study.loadNumbers("d", "x")).sum());
    }

    @Test
    void omitsSumOfYearWithMissingDays() throws IOException {
        String days = LocalDate.of(2001, 1, 1)
                .datesUntil(LocalDate.of(2003, 1, 1))
                .filter(date -> date.getYear() == 2001 || date.getDayOfMonth() % 3 == 1)
                .map(date -> date + ",1")
                .collect(Collectors.joining("|"));
        assertArrayEquals(
                new double[] {365, Double.NaN},
                createStudy("date,x|" + days, "<data:ToYears statistic='sum'/>").loadNumbers("d", "x"));
    }

    @ParameterizedTest
    @CsvSource({"not([Country Code] == 'VEN'), true", "[Country Code] != 'WLD', false", "[Country Code] == 'WLD', false"
    })
    void warnsOnlyIfAggregatesRemainAmongCountries(String condition, boolean expected) throws IOException {
        DatasetStudy study = createStudy(
                "Country Name,Country Code,2000|World,WLD,1|Peru,PER,2|Venezuela,VEN,3",
                "<data:Filter condition=\"" + condition + "\"/>");
        assertEquals(expected, study.getNotes("d").contains("DropAggregates"));
    }

    @Test
    void reportsUnmatchedKeysOnlyInConfidentialTables() throws IOException {
        DatasetStudy study =
                createStudy("id,x|Jane Doe,1|Canada,2", "<data:Join with='lookup'><key>id</key></data:Join>");
        assertTrue(study.getNotes("d").contains("1 of 2 rows have no match"));
        assertFalse(study.getNotes("d").contains("Jane"));
        assertEquals(
                List.of("never-matched", "unmatched"),
                study.getResult("d").tables().stream()
                        .filter(ResultTable::isConfidential)
                        .map(ResultTable::name)
                        .toList());
    }

    @Test
    void rejectsHundredthsOfDegreeWithoutDerivedColumn() throws IOException {
        String lines = "Temperature index in 0.01 degrees Celsius||Year,Jan,J-D|2000,25,39|2001,46,53";
        assertTrue(createStudy(lines, "").getError("d").contains("hundredths"));
        assertArrayEquals(
                new double[] {0.39, 0.53},
                createStudy(lines, "<data:Derive name='t' formula='[J-D] / 100'/>")
                        .loadNumbers("d", "t"));
    }

    @Test
    void rejectsSettingThatFormatIgnores() throws IOException {
        DatasetStudy study = createStudy(SIGNED, "");
        study.setParameter("d.valueLabels=true");
        assertTrue(study.getError("d").contains("valueLabels has no effect"));
        study.applyFix("d");
        assertEquals(4, study.loadNumbers("d", "x").length);
    }
}
