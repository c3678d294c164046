package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.isotherm.data.Tables.csv;
import static org.isotherm.data.Tables.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.duckdb.DuckDBDriver;
import org.isotherm.data.export.DisplayColumn;
import org.isotherm.data.export.DisplayTable;
import org.isotherm.data.export.TableExport;
import org.isotherm.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    private static final Table AWKWARD = new TableBuilder("=name", "x\"); DROP TABLE t; --", "year")
            .row("=1+1", 0.1 + 0.2, 2000)
            .row("'@a, \"b\"\nc", Double.NaN, 2001)
            .row("NA", -1e-300, 2002)
            .row("", 1.234, 2003)
            .row("São Tomé", 1e22, 2004)
            .build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "PARQUET"})
    void readsBackUnchanged(TableExport format) {
        Path file = folder.resolve("it's [1]." + format.extension());
        format.write(AWKWARD, file);
        format.write(AWKWARD.take(new int[] {0}), folder.resolve("it's 1." + format.extension()));
        assertEquals(AWKWARD.columns(), read(file).columns());
        assertEquals(csv(AWKWARD), csv(read(file)));
        format.write(AWKWARD.take(new int[0]), file);
        assertEquals(0, read(file).rowCount());
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "PARQUET"})
    void aCutFileIsRefused(TableExport format) throws IOException {
        Path file = folder.resolve("cut." + format.extension());
        format.write(AWKWARD, file);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
        assertRefused(() -> read(file), "cut off");
    }

    @Test
    void parquetKeepsTheOrderAcrossRowGroups() {
        double[] places = IntStream.range(0, 400_000).asDoubleStream().toArray();
        Path file = folder.resolve("long.parquet");
        TableExport.PARQUET.write(Table.of(new NumberColumn("place", places)), file);
        assertArrayEquals(places, read(file).loadAll(Progress.NONE).numbers("place"));
    }

    @Test
    void latexAlignsDecimalsAndOmitsEmptyColumns() throws IOException {
        Path file = folder.resolve("table.tex");
        TableExport.LATEX.write(
                new TableBuilder("Year", "Error", "unused", "p")
                        .row(1990, -0.31923, Double.NaN, 0.5)
                        .row(2000, -12.7512, Double.NaN, 0.00123)
                        .build(),
                file);
        assertEquals(
                List.of(
                        "Year & Error & p \\\\",
                        "\\midrule",
                        "$1990$ & $-0.32$ & $0.5000$ \\\\",
                        "$2000$ & $-12.75$ & $0.0012$ \\\\"),
                Files.readAllLines(file).subList(5, 9));
    }

    @Test
    void latexIsEscaped() throws IOException {
        Path file = folder.resolve("table.tex");
        TableExport.LATEX.write(
                new TableBuilder("a_b", "%")
                        .row("\\input{x}", -1.23456)
                        .row("[1]", 2e-9)
                        .build(),
                file);
        assertEquals(
                List.of(
                        "a\\_b & \\% \\\\",
                        "\\midrule",
                        "\\textbackslash{}input\\{x\\} & $-1.235$ \\\\",
                        "{[}1] & $2.000 \\times 10^{-9}$ \\\\"),
                Files.readAllLines(file).subList(5, 9));
    }

    @Test
    void aFailedExportKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.xlsx"), "old");
        assertRefused(
                () -> TableExport.XLSX.write(
                        new TableBuilder("a").row("x".repeat(40_000)).build(), file),
                "32767");
        assertEquals("old", Files.readString(file));
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "PARQUET"})
    void aFolderIsOneTable(TableExport format) throws IOException {
        for (int part = 1; part <= 2; part++) {
            format.write(
                    new TableBuilder("id", "x").row("r" + part, part / 2.0).build(),
                    Files.createDirectory(folder.resolve("ssp=" + part)).resolve("part." + format.extension()));
        }
        Files.writeString(folder.resolve("_SUCCESS"), "");
        assertEquals("id,x,ssp\nr1,0.5,1\nr2,1,2\n", csv(read(folder)));
        format.write(new TableBuilder("id", "y").row("r", 1).build(), folder.resolve("ssp=2/z." + format.extension()));
        assertRefused(() -> read(folder), "z." + format.extension(), "'x'");
    }

    @Test
    void yearsAreWholeNumbersInParquet() throws SQLException {
        Path file = folder.resolve("years.parquet");
        TableExport.PARQUET.write(
                new TableBuilder("year", "count", "time").row(2000, 3, 2000.5).build(), file);
        try (Connection duck = new DuckDBDriver().connect("jdbc:duckdb:", new Properties());
                PreparedStatement query = duck.prepareStatement("select * from read_parquet(?)")) {
            query.setString(1, file.toString());
            ResultSetMetaData columns = query.executeQuery().getMetaData();
            assertEquals(
                    List.of("BIGINT", "DOUBLE", "DOUBLE"),
                    List.of(columns.getColumnTypeName(1), columns.getColumnTypeName(2), columns.getColumnTypeName(3)));
        }
    }

    @ParameterizedTest
    @CsvSource({"PARQUET, 10001, 10000", "XLSX, 16385, 16384"})
    void aTableThatIsTooWideIsRefusedByTheLimit(TableExport format, int columns, String limit) {
        Table wide = new Table(IntStream.range(0, columns)
                .<Column>mapToObj(j -> new NumberColumn("c" + j, new double[] {j}))
                .toList());
        assertRefused(() -> format.write(wide, folder.resolve("wide")), limit);
    }

    @Test
    void aWorkbookHasTheDefaultStyleThatOtherReadersExpect() throws IOException {
        Path file = folder.resolve("styled.xlsx");
        TableExport.XLSX.write(AWKWARD, file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertTrue(
                    new String(zip.getInputStream(zip.getEntry("xl/styles.xml")).readAllBytes(), StandardCharsets.UTF_8)
                            .contains("<cellStyle name=\"Normal\""));
        }
    }

    private static DisplayTable createDisplayTable(int rowCount, int columnCount) {
        return new DisplayTable(
                "=Title 5%",
                "Source: a_b",
                IntStream.range(0, columnCount)
                        .mapToObj(index -> DisplayColumn.of(
                                index == 0 ? "Key" : "x⁴",
                                new NumberColumn(
                                        "c" + index,
                                        IntStream.range(0, rowCount)
                                                .mapToDouble(row -> row + index / 7.0)
                                                .toArray()),
                                index == 0))
                        .toList());
    }

    @Test
    void latexSplitsLargeTableAndRepeatsItsKey() throws IOException {
        Path file = folder.resolve("large.tex");
        TableExport.LATEX.write(Table.of(), createDisplayTable(50, 14), file);
        String latex = Files.readString(file);
        assertEquals(
                4,
                latex.lines()
                        .filter(line -> line.startsWith("Key & x\\textsuperscript{4}"))
                        .count(),
                latex);
        assertEquals(2, latex.lines().filter(line -> line.startsWith("$49$ & ")).count(), latex);
        assertTrue(latex.contains("=Title 5\\% (continued)") && latex.contains("Source: a\\_b"), latex);
    }

    @Test
    void workbookHasTitleNoteAndNumberFormats() throws IOException {
        Path file = folder.resolve("titled.xlsx");
        TableExport.XLSX.write(Table.of(), createDisplayTable(50, 2), file);
        StringBuilder xml = new StringBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                xml.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        for (String expected :
                List.of(">=Title 5%<", ">Source: a_b<", "formatCode=\"0.00\"", ">0.14285714285714285<")) {
            assertTrue(xml.indexOf(expected) >= 0, expected);
        }
        assertEquals(-1, xml.indexOf("<f>"));
    }
}
