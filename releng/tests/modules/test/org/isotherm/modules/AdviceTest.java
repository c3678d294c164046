package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.isotherm.data.ReadSetting;
import org.isotherm.data.TableSource;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where a message of the readers advises a setting, following it gives the table. A bar ends a line. */
class AdviceTest {
    private static final Pattern ADVICE =
            Pattern.compile("\"[^\"]*?((?:[Ss]et|[Aa]dd (?:it|the column) to) (?:another )?("
                    + Stream.of(ReadSetting.values())
                            .map(ReadSetting::parameter)
                            .collect(Collectors.joining("|")) + "|namesTo|countryKey|summariseLarge)\\b)");
    private static final List<Case> CASES = List.of(
            text("Sample", "|a,b|1,2", "headerLine=1", "Set headerLine to the line", "headerLine=2", "a,b|1,2"),
            text(
                    "HeaderRules",
                    "1950,2.5|1951,3.5",
                    "",
                    "or to 0 if there is none",
                    "headerLine=0",
                    "column1,column2|1950,2.5|1951,3.5"),
            text(
                    "HeaderLevels",
                    "Year,Output|yr,gdp|1,2|3,4",
                    "",
                    "set headerLine to 1 and firstLine to 3",
                    "headerLine=1 firstLine=3",
                    "Year,Output|1,2|3,4"),
            text("GridScan", "a,b|1,2|Part two|3,4", "", "set firstLine or lastLine", "lastLine=2", "a,b|1,2"),
            text("GridScan", "a,b|1,2|Part two|3,4", "", "set firstLine or lastLine", "firstLine=4", "a,b|3,4"),
            text("GridScan", "a,b,c|1,2,3|4,5", "", "set padShortRows", "padShortRows=true", "a,b,c|1,2,3|4,5,"),
            text(
                    "GridScan",
                    "Made,here|a,b,c|1,2,3",
                    "headerLine=1",
                    "set separator or headerLine",
                    "headerLine=2",
                    "a,b,c|1,2,3"),
            text("DelimitedGrid", "a;b|\"x\";2", "separator=comma", "set separator", "separator=semicolon", "a,b|x,2"),
            text(
                    "CellReader",
                    "a,b|1,0.5|2,7.25|3,8.5",
                    "decimal=comma",
                    "set decimal",
                    "decimal=point",
                    "a,b|1,0.5|2,7.25|3,8.5"),
            text("CellReader", "id,x|a,1|b,gap|c,3", "", "add it to missing", "missing=gap", "id,x|a,1|b,|c,3"),
            text(
                    "CellReader",
                    "id,x|a,1|b,gap|c,3",
                    "",
                    "add the column to textColumns",
                    "textColumns=x",
                    "id,x|a,1|b,gap|c,3"),
            text(
                    "CellReader",
                    "id,x|a,gap|b,1|c,3",
                    "",
                    "set headerLine, firstLine or lastLine",
                    "firstLine=3",
                    "id,x|b,1|c,3"),
            text(
                    "CellReader",
                    "d,x|13/02/2024,1|14/02/2024,2",
                    "dateOrder=month-first",
                    "set dateOrder",
                    "dateOrder=day-first",
                    "d,x|2024-02-13,1|2024-02-14,2"),
            text(
                    "GridTable",
                    "a,b|1,2|3,4||Second|c,d,e|3,4,5",
                    "",
                    "Set table to the number",
                    "table=2",
                    "c,d,e|3,4,5"),
            text(
                    "GridTable",
                    "a;b|1;1.234|2;5.678",
                    "",
                    "Set decimal to point or comma",
                    "decimal=comma",
                    "a,b|1,1234|2,5678"),
            text("DateSyntax", "d,x|01/02/2024,1", "", "Set dateOrder", "dateOrder=month-first", "d,x|2024-01-02,1"),
            text("DateSyntax", "d,x|13/02/24,1", "", "Set centuryStart", "centuryStart=1950", "d,x|2024-02-13,1"),
            text("MonitoredFile", "id,x|a,1|b,-999|c,-2", "", "add it to missing", "missing=-999", "id,x|a,1|b,|c,-2"),
            new Case(
                    "TextInput",
                    file -> Files.writeString(file, "id,x\nМир,1\n", Charset.forName("windows-1251")),
                    "",
                    "set encoding",
                    "encoding=windows-1251",
                    "id,x|Мир,1"),
            new Case(
                    "TextInput",
                    file -> Files.writeString(file, "id,x\nCôte,1\n", StandardCharsets.ISO_8859_1),
                    "encoding=UTF-8",
                    "Set encoding",
                    "encoding=windows-1252",
                    "id,x|Côte,1"),
            new Case(
                    "Archive",
                    file -> zip(file, "a.csv", "b.csv"),
                    "",
                    "Set sheet to the name of one",
                    "sheet=b.csv",
                    "from,x|b.csv,1"),
            new Case(
                    "SheetChoice",
                    file -> Files.copy(Path.of("test/field/two-tables.xlsx"), file),
                    "",
                    "Set sheet to choose",
                    "sheet=second",
                    "id,y|b,2"),
            new Case(
                    "StackedTable",
                    file -> Files.copy(Path.of("test/field/iamc-unlike.xlsx"), file),
                    "",
                    "Add the column to textColumns",
                    "textColumns=Scenario",
                    "Model,Scenario,Region,Variable,Unit,2020|M,1,World,V,t,4|M,high,World,V,t,5"));
    /** Their advice is followed in {@code StataTest}, in {@link FieldFilesTest} and in the tests of steps below. */
    private static final Set<String> ELSEWHERE =
            Set.of("StataInput", "StataTable", "JoinReport", "JoinedSource", "LongSource", "DataTableKind");

    @TempDir
    Path folder;

    private interface Maker {
        void make(Path file) throws IOException;
    }

    /** Under the settings {@code given}, the class {@code source} advises the settings {@code followed}. */
    private record Case(String source, Maker maker, String given, String advice, String followed, String table) {
        @Override
        public String toString() {
            return source + ": " + followed;
        }
    }

    private static Case text(String source, String text, String given, String advice, String followed, String table) {
        return new Case(
                source,
                file -> Files.writeString(file, text.replace('|', '\n') + "\n"),
                given,
                advice,
                followed,
                table);
    }

    private static void zip(Path file, String... members) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String member : members) {
                zip.putNextEntry(new ZipEntry(member));
                zip.write(("from,x\n" + member + ",1\n").getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    static List<Case> cases() {
        return CASES;
    }

    /** Runs the last of these steps. */
    private Outcome run(String steps, String settings) throws IOException {
        Path study = Files.writeString(
                folder.resolve("s.study"),
                "<study format='1' xmlns:data='urn:isotherm:data' xmlns:macro='urn:isotherm:macro'>" + steps
                        + "</study>");
        try (OpenedStudy opened = new OpenedStudy(Examples.CATALOG, study.toString())) {
            Stream.of(settings.split(" ")).filter(each -> !each.isEmpty()).forEach(each -> opened.set("t." + each));
            Run run = new Solver(Workers.ONE).runAll(opened.plan());
            return run.outcome(run.steps().getLast());
        }
    }

    private static String said(Outcome outcome) {
        return outcome.message()
                + outcome.result().stream()
                        .flatMap(result -> result.notes().stream())
                        .map(Note::text)
                        .collect(Collectors.joining());
    }

    private Result follow(String steps, String given, String advice, String followed) throws IOException {
        String before = said(run(steps, given));
        assertTrue(before.contains(advice), before);
        Outcome after = run(steps, followed);
        assertFalse(said(after).contains(advice), said(after));
        return after.result().orElseThrow(() -> new AssertionError(after.message()));
    }

    private static String table(Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvExport.write(result.value(TableSource.class).orElseThrow(), out);
        return out.toString(StandardCharsets.UTF_8).strip().replace('\n', '|');
    }

    @ParameterizedTest
    @MethodSource("cases")
    void followingTheAdviceGivesTheTable(Case each) throws IOException {
        each.maker.make(folder.resolve("file"));
        assertEquals(
                each.table,
                table(follow("<data:DataTable name='t' file='file'/>", each.given, each.advice, each.followed)));
    }

    @Test
    void adviceOnOperationsWorks() throws IOException {
        assertEquals(
                "year,when,value|a,2000,1",
                table(follow(
                        "<data:DataTable name='t'><row>year,2000</row><row>a,1</row><data:WideToLong/></data:DataTable>",
                        "",
                        "Set namesTo",
                        "wideToLong1.namesTo=when")));
        String join =
                "<data:DataTable name='r'><row>id,y</row><row>%s,2</row><row>FRA,3</row><row>ITA,4</row></data:DataTable>"
                        + "<data:DataTable name='t'><row>id,x</row><row>578,1</row><data:Join with='r'><key>id</key></data:Join></data:DataTable>";
        assertEquals(
                "id,x,y|578,1,2", table(follow(join.formatted("NOR"), "", "set countryKey", "join1.countryKey=id")));
        assertEquals("id,x,y|578,1,2", table(follow(join.formatted("578"), "", "Set textColumns", "textColumns=id")));
    }

    @Test
    void adviceOnALargeFileWorks() throws IOException {
        String rows = "region,x\n" + "somewhere-far-away,0.5\n".repeat(400_000);
        Files.writeString(folder.resolve("file"), rows + "region,y\na,1\n");
        String dataset = "<data:DataTable name='t' file='file'/>";
        assertEquals(
                400_000,
                follow(dataset, "lastLine=400001", "Set summariseLarge", "lastLine=400001 summariseLarge=true")
                        .table("columns")
                        .numbers("present")[0]);
        assertEquals(
                "region,y|a,1",
                table(follow(dataset, "summariseLarge=true", "Set headerLine and lastLine", "headerLine=400002")));
    }

    @Test
    void yearsThatAreFiveApartCanBeCountedInPeriods() throws IOException {
        Random random = new Random(1);
        String rows = IntStream.range(0, 30)
                .mapToObj(i ->
                        "<row>" + (1900 + 5 * i) + "," + random.nextGaussian() + "," + random.nextGaussian() + "</row>")
                .collect(Collectors.joining());
        String steps = "<data:DataTable name='d'><row>year,s,y</row>" + rows
                + "</data:DataTable>"
                + "<macro:LocalProjection name='t' data='d' outcome='y' shock='s' horizon='1'/>";
        assertEquals(
                27,
                follow(steps, "", "set yearStep to 5", "yearStep=5")
                        .table("response")
                        .numbers("n")[0]);
    }

    @Test
    void everyClassThatAdvisesASettingHasACase() throws IOException {
        Set<String> advising = new TreeSet<>();
        for (String bundle : List.of("data", "data.steps")) {
            try (Stream<Path> files =
                    Files.walk(SharedData.checkout().resolve("bundles/org.isotherm." + bundle + "/src"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    if (Files.readAllLines(file).stream().anyMatch(ADVICE.asPredicate())) {
                        advising.add(file.getFileName().toString().replace(".java", ""));
                    }
                }
            }
        }
        assertEquals(
                Stream.concat(CASES.stream().map(Case::source), ELSEWHERE.stream())
                        .collect(Collectors.toCollection(TreeSet::new)),
                advising);
    }
}
