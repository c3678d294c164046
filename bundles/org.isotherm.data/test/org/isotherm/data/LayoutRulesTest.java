package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.isotherm.data.Tables.csv;
import static org.isotherm.data.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.isotherm.data.csv.CsvTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule on files that it was not written for. A bar ends a line. */
class LayoutRulesTest {
    @TempDir
    Path folder;

    private static DataFile open(String text) {
        return CsvTable.ofText(text.replace('|', '\n'), "t", ReadOptions.DETECT);
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of(
                        "NOAA",
                        "Global Land and Ocean January - December Temperature Anomalies|Units: Degrees Celsius|Base Period: 1901-2000|Missing: -999|Year,Anomaly|1850,-0.17|1851,-999",
                        "Year,Anomaly|1850,-0.17|1851,"),
                Arguments.of(
                        "NOAA, commented",
                        "# Title: Contiguous U.S., Average Temperature|# Missing: -99|Date,Value|189512,50.34|189612,-99",
                        "Date,Value|189512,50.34|189612,"),
                Arguments.of(
                        "CRU",
                        "Climatic Research Unit Country File created on Thu 27 Jun 2024 from CRU TS run #2406270035|Country = Norway               : parameter = Mean Temperature           : Units = degrees Celsius|Period = 1901.2023 : missing value = -999.0 : format = (i5,17f8.1)| YEAR     JAN     DJF     ANN| 1901    -5.9    -6.9     1.9| 1902    -5.1  -999.0    -0.1",
                        "YEAR,JAN,DJF,ANN|1901,-5.9,-6.9,1.9|1902,-5.1,,-0.1"),
                Arguments.of(
                        "GISTEMP",
                        "        GLOBAL Land-Ocean Temperature Index in 0.01 degrees Celsius   base period: 1951-1980||          sources:  GHCN-v4 1880-07/2024 + SST: ERSST v5 1880-07/2024|          Notes: 1950 DJF = Dec 1949 - Feb 1950 ;  ***** = missing||                        AnnMean|Year   Jan  Feb  Mar    J-D D-N  Year|1880   -18  -24   -9    -17 ***  1880|1881   -19  -14    3     -9 -10  1881||Year   Jan  Feb  Mar    J-D D-N  Year|1901   -22   -4    6    -15 -13  1901||Divide by 100 to get changes in degrees Celsius (deg-C).|Multiply that result by 1.8(=9/5) to get changes in degrees Fahrenheit (deg-F).",
                        "Year,Jan,Feb,Mar,J-D,D-N|1880,-18,-24,-9,-17,|1881,-19,-14,3,-9,-10|1901,-22,-4,6,-15,-13"),
                Arguments.of(
                        "Mauna Loa",
                        "# Annual means, in ppm|# Missing values are denoted by -99.99|#|# year     mean      unc|  1959   315.98     0.12|  1960   -99.99     0.12",
                        "year,mean,unc|1959,315.98,0.12|1960,,0.12"),
                Arguments.of("A missing year is no code", "Missing: 1943|year,x|1942,1|1943,2", "year,x|1942,1|1943,2"),
                Arguments.of("R", "\"iso2\",\"x\"|\"NA\",1|NA,2|\"DE\",Inf", "iso2,x|NA,1|,2|DE,"),
                Arguments.of("Units", "year,gdp|(AD),(USD)|1,2|3,4", "year,gdp|1,2|3,4"),
                Arguments.of(
                        "Groups over names",
                        "Details,,Values,|country,year,gdp,pop|A,2000,1.5,3|B,2000,2.5,4",
                        "country,year,gdp,pop|A,2000,1.5,3|B,2000,2.5,4"),
                Arguments.of(
                        "Levels",
                        "year,gdp,gdp|,mean,sd|2000,1.5,3|2001,2.5,4",
                        "year,gdp mean,gdp sd|2000,1.5,3|2001,2.5,4"),
                Arguments.of("Repeated names", "a,b|1,2|a,b|3,4", "a,b|1,2|3,4"),
                Arguments.of(
                        "Eurostat",
                        "unit,geo\\time\t2021 \t2020 |T,AT\t: \t1.5 ep|T,BE\t2 p\t: c",
                        "\"unit,geo\\time\",2021,2020|\"T,AT\",,1.5|\"T,BE\",2,"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void readsTheLayout(String source, String text, String clean) {
        assertEquals(clean.replace('|', '\n') + "\n", csv(open(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"inf", "-Inf", "Infinity", "#DIV/0!", "#VALUE!"})
    void aFailedComputationIsMissingWithAWarning(String cell) {
        DataFile file = open("id,x|a,1|b," + cell + "|c,3");
        assertEquals("id,x\na,1\nb,\nc,3\n", csv(file));
        assertTrue(
                file.warnings().getFirst().message().contains("missing in x"),
                file.warnings().getFirst().message());
    }

    @ParameterizedTest
    @CsvSource({
        "000000000000000000000000c2ea8160b31411cf, a SAS data set, read_sas",
        "24464c32402823292053505353, an SPSS file, read_sav",
        "580a00000003000403, an RDS file, readRDS",
        "52445833 0a580a, a workspace of R, load("
    })
    void aForeignFormatIsNamedByItsBytes(String start, String name, String command) throws IOException {
        Path file = Files.write(
                folder.resolve("data.csv"), HexFormat.of().parseHex(start.replace(" ", "") + "00".repeat(200)));
        assertRefused(() -> read(file), name, command);
    }

    @Test
    void anOpenDocumentSheetIsNamed() throws IOException {
        byte[] type = "application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.US_ASCII);
        Path file = folder.resolve("data.ods");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.write(type);
        }
        assertRefused(() -> read(file), "(ODS)", "--convert-to xlsx data.ods");
    }
}
