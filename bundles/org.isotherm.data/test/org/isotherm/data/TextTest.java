package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.isotherm.data.Tables.csv;
import static org.isotherm.data.Tables.read;
import static org.isotherm.data.Tables.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final String CLEAN = "code,year,gdp\nNA,2000,1234.5\nCÔ,2001,-0.25\nDE,2002,\n";

    @TempDir
    Path folder;

    private static Table table(String text) {
        return table(text, ReadOptions.builder());
    }

    private static Table table(String text, ReadOptions.Builder options) {
        return CsvTable.ofText(text.replace('/', '\n').replace('\\', '/'), "t", options.build())
                .loadAll(Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code;year;gdp/NA;2000;1.234,5/CÔ;2001;-0,25/DE;2002;..",
                "code\tyear\tgdp\r/NA\t2000\t1 234.5\r/CÔ\t2001\t\u22120.25\r/DE\t2002\t#N\\A\r/",
                "Title,,/Source: here, 2024,/,,/code,year,gdp/NA,2000,\"1,234.5\"/,,/CÔ,2001,-.25/DE,2002,***//Notes: none, really,/Made by us,,",
                "\uFEFFcode,year,gdp/NA,2000,1234.5/CÔ,2001,-0.25/DE,2002,\"\"/",
                "sep=;/ code ; year ; gdp ;/NA;2000;1234.5;/CÔ ;2001; -2.5e-1;/DE;2002;NA;",
                "# one, two, three/code,year,gdp/NA,2000,1234.5/CÔ,2001,-0.25/DE,2002,./Source: PWT, 2024",
                "code year   gdp/NA 2000 1234.5/CÔ 2001 -0.25/DE 2002 NaN",
                ",,,/,code,year,gdp/,NA,2000,1234.5/,CÔ,2001,-0.25/,DE,2002,"
            })
    void readsAFileAsPeopleSaveIt(String text) {
        assertEquals(CLEAN, csv(table(text)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void detectsTheEncoding(String encoding, boolean marked) throws IOException {
        assertEquals(
                CLEAN,
                csv(read(Files.writeString(
                        folder.resolve("t.csv"), (marked ? "\uFEFF" : "") + CLEAN, Charset.forName(encoding)))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "x/1/oops/3 | line 3, column 'x'",
                "id,x/a,oops/b,2/c,3 | line 2, column 'x'",
                "id,x/a,1/b,2/c,oops | line 4, column 'x'",
                "a;b/1;1.234/2;5.678 | Set decimal",
                "a,b/1,\"1,234\"/2,5 | Set decimal",
                "a,b/1,0.5/2,\"1,234\"/3,2000.5 | decimal mark",
                "a;b/1;0,5/2;0.7/3;0,2 | decimal mark",
                "d,x/01\\02\\2024,1 | dateOrder",
                "d,x/13\\02\\24,1 | centuryStart",
                "a,b/1,2/Second part/a,b/3,4 | 2 tables",
                "a,b/1,2/3,4//Second/c,d,e/3,4,5 | 2 tables",
                "id,1990,1991/a,1,2//id,1992,1993/a,3,4 | 2 tables",
                "a,b/1,2/Part two/3,4 | line 3",
                "a,b,c/1,2,3/4,5 | cut off",
                "a,b/1,2/3,4,5 | 3 cells",
                "a,b/1,\"2/3,4 | never closed",
                "a,b/1,\"2\"x | closing quotation",
                "1950,2.5/1951,3.5 | headerLine",
                "a,b/1950,2,5/1951,3,5 | 3 cells",
                "a,a/1,2 | two columns",
                "year,gdp/1,2/(AD),(USD)/3,4/5,6/7,8 | firstLine",
                "// | is empty"
            })
    void refusesWhatItCannotBeSureOf(String text, String message) {
        assertRefused(() -> table(text), message);
    }

    @Test
    void settingsResolveDoubt() {
        assertEquals(
                "a,b\n1,1234\n",
                csv(table("a;b/1;1.234", ReadOptions.builder().decimal(ReadOptions.DecimalMark.COMMA))));
        assertEquals(
                "d\n1990-02-01\n",
                csv(table(
                        "d/01\\02\\90",
                        ReadOptions.builder()
                                .dateOrder(ReadOptions.DateOrder.DAY_FIRST)
                                .centuryStart(1950))));
        assertEquals(
                "c,d\n3,4\n", csv(table("a,b/1,2/c,d/3,4", ReadOptions.builder().table(2))));
        assertEquals(
                "a,b\n1,2\n",
                csv(table("a,b/1,2/Next/c,d/3,4", ReadOptions.builder().table(1))));
        assertEquals(
                "column1,column2\n1,\n",
                csv(table("1,-999.0", ReadOptions.builder().headerLine(0).missing(List.of("-999")))));
        assertEquals(
                "a,b\n1,\n",
                csv(table(
                        "x,y/a,b/kg,m/1/Total,2",
                        ReadOptions.builder()
                                .headerLine(2)
                                .firstLine(4)
                                .lastLine(4)
                                .padShortRows(true))));
        assertEquals(
                List.of("1", "3a", "2"),
                texts(table("x/1/3a/2", ReadOptions.builder().textColumns(List.of("X"))), "x"));
        assertRefused(() -> table("x/1", ReadOptions.builder().textColumns(List.of("y"))), "no column 'y'");
    }

    @Test
    void codesStayText() {
        assertEquals(
                List.of("1", "x", "3"),
                texts(table("a,b/1,2/x,y/3,4", ReadOptions.builder().textColumns(List.of("a", "b"))), "a"));
        assertEquals(
                "iso2,fips,month\nNA,01001,1\nNA,12345,2\n", csv(table("iso2,fips,month/NA,01001,01/NA,12345,02")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "13.02.2024 | 2024-02-13",
                "2\\13\\2024 | 2024-02-13",
                "2024\\2\\13 00:00:00 | 2024-02-13",
                "13feb2024 | 2024-02-13",
                "February 13, 2024 | 2024-02-13",
                "2024-02-13T1:05 PM | 2024-02-13 13:05:00",
                "Sep 2024 | 2024-09",
                "2024M2 | 2024-02",
                "2024q3 | 2024-Q3",
                "Q3 2024 | 2024-Q3",
                "2001\\02 | 2001/02"
            })
    void rewritesDates(String typed, String iso) {
        assertEquals(List.of(iso), texts(table("d,x/\"" + typed + "\",1"), "d"));
    }

    @Test
    void numbersAreCorrectlyRounded() {
        Random random = new Random(3);
        List<String> cells = IntStream.range(0, 20_000)
                .mapToObj(i -> new BigDecimal(random.nextGaussian() * Math.pow(10, i % 23 - 11))
                        .round(new MathContext(1 + i % 19))
                        .toString())
                .toList();
        assertArrayEquals(
                cells.stream().mapToDouble(Double::parseDouble).toArray(),
                table("x/" + String.join("/", cells)).numbers("x"));
    }

    @Test
    void gzipIsReadWholeOrRefused() throws IOException {
        Path file = folder.resolve("t.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(CLEAN, csv(read(file)));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
        assertRefused(() -> read(file), "cut off");
    }

    @Test
    void aLargeFileStreamsAndIsCheckedToItsEnd() throws IOException {
        String rows = "region,x\n" + "somewhere-far-away,0.5\n".repeat(400_000);
        Path file = Files.writeString(folder.resolve("large.csv"), rows + "Source: us\n");
        DataFile large = DataFiles.open(file, Progress.NONE);
        IntSummaryStatistics batches = new IntSummaryStatistics();
        large.scan(List.of("region"), Progress.NONE, batch -> batches.accept(batch.rowCount()));
        assertEquals(400_000, batches.getSum());
        assertTrue(batches.getMax() <= TableSource.BATCH_ROWS);
        assertThrows(
                CancellationException.class,
                () -> large.loadAll((share, _) -> {
                    if (share > 0.5) {
                        throw new CancellationException();
                    }
                }));
        Files.writeString(file, rows + "region,y\na,1\n");
        assertRefused(() -> texts(large, "region"), "line 400002", "another table");
        Files.writeString(file, rows + "Côte,1\n", StandardCharsets.ISO_8859_1);
        assertRefused(() -> texts(large, "region"), "Set encoding");
    }

    @Test
    void limitsAreEnforced() throws IOException {
        assertRefused(() -> table("a,".repeat(Limits.COLUMNS + 5)), "limit");
        assertRefused(() -> table("a,b/1," + "x".repeat(Limits.CELL_CHARACTERS + 1)), "limit");
        assertRefused(() -> table("a,b/1,\"" + "x".repeat(3 * Limits.CELL_CHARACTERS)), "limit");
        Path file = folder.resolve("swollen.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(new byte[30_000_000]);
        }
        assertRefused(() -> read(file), "unpacks to 30 MB");
    }

    @Test
    void exportedTextIsNoFormula() {
        assertEquals(
                "name,value\n'=1+1,-0.5\n",
                csv(new TableBuilder("name", "value").row("=1+1", -0.5).build()));
    }
}
