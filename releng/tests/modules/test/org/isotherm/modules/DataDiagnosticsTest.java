package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.TableSource;
import org.isotherm.modules.QuickFixesTest.Row;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.results.export.Caveat;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.StepEnvironment;
import org.isotherm.solver.kept.ResultStore;
import org.isotherm.solver.output.RunReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick fixes, warnings and declarations of datasets, grids, the regional game and DICE. */
class DataDiagnosticsTest {
    private static final String GAME = "regional";

    @TempDir
    Path directory;

    private static String formatDataset(String name, String rows, String operations) {
        return Stream.of(rows.split(" "))
                .collect(Collectors.joining(
                        "</row><row>",
                        "<data:DataTable name='" + name + "'><row>",
                        "</row>" + operations + "</data:DataTable>"));
    }

    private static String formatShock(int periodCount, String dateFormat, String attributes) {
        String rows = IntStream.range(0, 40 * periodCount)
                .mapToObj(i ->
                        dateFormat.formatted(1950 + i / periodCount, 1 + i % periodCount) + "," + i * i % 97 / 100.0)
                .collect(Collectors.joining(" ", "date,temp ", ""));
        return formatDataset("series", rows, "")
                + "<macro:TemperatureShock name='x' data='series' time='date' variable='temp' " + attributes + "/>";
    }

    static List<Row> listDataRows() {
        String codedRows = IntStream.range(0, 40)
                .mapToObj(i -> i + "," + (i == 20 ? -999 : 10 + i % 7))
                .collect(Collectors.joining(" ", "id,temp ", ""));
        return List.of(
                new Row("x.missing=-999", "x", formatDataset("x", codedRows, "")),
                new Row("x.valueLabels=false", "x", "<data:DataTable name='x' file='plain.csv' valueLabels='true'/>"),
                new Row(
                        "x.confirmed=log",
                        "x",
                        formatDataset("x", "a,b 1,2 -1,3", "<data:Derive name='log' formula='ln(a)'/>")),
                new Row(
                        "x.lag.by=code",
                        "x",
                        formatDataset("x", "code,year,a FRA,2000,1 DEU,2000,2", "<data:Lag name='lag' column='a'/>")),
                new Row(
                        "x.toYears1.year=",
                        "x",
                        formatDataset("x", "date,a 2000-01,1 2000-02,2", "<data:ToYears year='a'/>")),
                new Row(
                        "x.join1.countryKey=country",
                        "x",
                        formatDataset("codes", "country,b FRA,1", "")
                                + formatDataset(
                                        "x",
                                        "country,a France,1",
                                        "<data:Join with='codes'><key>country</key></data:Join>")),
                new Row("temperatures.climatology=climatology", "temperatures", "grid", "temperatures.climatology="),
                new Row(
                        "x.period=month",
                        "x",
                        "<data:GridTable name='x' file='january.zarr' variable='temp' regions='all'/>"),
                new Row("x.frequency=monthly", "x", formatShock(12, "%d-%02d", "")),
                new Row("x.frequency=quarterly", "x", formatShock(4, "%d-Q%d", "")),
                new Row("x.frequency=quarterly", "x", formatShock(4, "%d-Q%d", "frequency='monthly'")));
    }

    static List<Row> listGameRows() {
        return List.of(
                new Row("nash.mostSweeps=10000", "nash", GAME, "nash.mostSweeps=2"),
                new Row(
                        "nash.confirmed=warmingSpeed",
                        "nash",
                        GAME,
                        "calibration.periods=6",
                        "calibration.*.climateSensitivity=0.3"),
                new Row(
                        "negishi.weighting=equal",
                        "negishi",
                        GAME,
                        "calibration.periods=4",
                        "calibration.confirmed=damageCoefficient",
                        "calibration.*.damageCoefficient=0.3",
                        "calibration.*.carbonBackstop=300",
                        "calibration.Africa.carbonIntensity=10",
                        "calibration.Africa.population2015=100"),
                new Row(
                        "nash.checkDeviations=false",
                        "nash",
                        GAME,
                        "nash.checkDeviations=true",
                        "calibration.periods=8",
                        "calibration.confirmed=damageCoefficient",
                        "calibration.*.damageCoefficient=1",
                        "calibration.*.carbonBackstop=3",
                        "calibration.Africa.carbonIntensity=30",
                        "calibration.Africa.population2015=10"),
                new Row(
                        "x.confirmed=warming",
                        "x",
                        "<links:TypedWarming name='x' baseline='1900'><links:WarmingPoint year='2020' warming='15'/><links:WarmingPoint year='2100' warming='17'/></links:TypedWarming>"));
    }

    @ParameterizedTest
    @MethodSource({"listDataRows", "listGameRows"})
    void resolvesItsProblem(Row row) throws IOException {
        Files.writeString(directory.resolve("plain.csv"), "name,a\nx,1\ny,2\n");
        writeArray(
                "time",
                "days since 2001-01-01",
                "[31]",
                "\"time\"",
                IntStream.range(0, 31).asDoubleStream());
        writeArray("lat", "degrees_north", "[2]", "\"lat\"", DoubleStream.of(0, 10));
        writeArray("lon", "degrees_east", "[2]", "\"lon\"", DoubleStream.of(0, 10));
        writeArray(
                "temp",
                "degC",
                "[31, 2, 2]",
                "\"time\", \"lat\", \"lon\"",
                IntStream.range(0, 124).mapToDouble(i -> i % 9));
        QuickFixesTest.assertResolves(row, directory);
    }

    @Test
    void excludesATotalBeyondTheReadersSample() throws IOException {
        int rowCount = 100_000;
        Files.writeString(
                directory.resolve("total.csv"),
                "name,a\n" + ("x".repeat(90) + ",1\n").repeat(rowCount) + "Total," + rowCount + "\n");
        QuickFixesTest.assertResolves(
                new Row(
                        "x.lastLine=" + (rowCount + 1),
                        "x",
                        "<data:DataTable name='x' file='total.csv' summariseLarge='true'/>"),
                directory);
    }

    /** Writes one array of a Zarr store, as a single uncompressed chunk. */
    private void writeArray(String name, String unit, String shape, String dimensions, DoubleStream values)
            throws IOException {
        Path array = Files.createDirectories(directory.resolve("january.zarr").resolve(name));
        Files.writeString(array.resolveSibling(".zgroup"), "{\"zarr_format\": 2}");
        Files.writeString(array.resolve(".zarray"), """
        {"zarr_format": 2, "shape": %s, "chunks": %s, "dtype": ">f8", "order": "C",
         "compressor": null, "filters": null, "fill_value": null}""".formatted(shape, shape));
        Files.writeString(array.resolve(".zattrs"), """
        {"_ARRAY_DIMENSIONS": [%s], "units": "%s"}""".formatted(dimensions, unit));
        double[] numbers = values.toArray();
        ByteBuffer chunk = ByteBuffer.allocate(Double.BYTES * numbers.length);
        chunk.asDoubleBuffer().put(numbers);
        Files.write(array.resolve("0" + ".0".repeat(shape.split(",").length - 1)), chunk.array());
    }

    private Run runStudy(String source, String... assignments) throws IOException {
        return new Solver(Workers.ONE).runAll(DiagnosedStudy.createPlan(directory, source, List.of(assignments)));
    }

    private static Result getResult(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.outcome(step).message()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"notequal", "negated"})
    void detectsAggregatesThatAFilterRetains(String step) {
        Run run = new Solver(Workers.ONE)
                .runAll(new OpenedStudy(Examples.CATALOG, "test/wording/negated-filter.study").plan());
        assertEquals(
                List.of("data.aggregates"),
                getResult(run, step).getWarnings().stream()
                        .map(warning -> warning.diagnostic().code())
                        .toList());
    }

    @Test
    void reportsTheCountOfEachDataset() throws IOException {
        Files.writeString(directory.resolve("small.csv"), "region,x\na,1\nb,2\n");
        Files.writeString(directory.resolve("large.csv"), "region,x\na,1\nb,2\nc,3\nd,4\n");
        String join = "<data:Join with='lookup' dropUnmatched='true'><key>region</key></data:Join>";
        Run run = runStudy(formatDataset("lookup", "region,z a,1", "") + """
        <data:DataTable name='small' file='small.csv'>JOIN</data:DataTable>
        <data:DataTable name='large' file='large.csv'>JOIN</data:DataTable>
        <data:DataTable name='shortened' file='large.csv' lastLine='4'>JOIN</data:DataTable>""".replace("JOIN", join));
        assertEquals(
                List.of("1 of 2", "3 of 4", "2 of 3"),
                Caveat.of(RunReport.of(run, ""), RunReport.outline(run)).stream()
                        .map(caveat -> caveat.text().substring(0, 6))
                        .toList());
        assertEquals(3, getResult(run, "large").table("row-counts").numbers("count")[0]);
        assertEquals(List.of(), MissingDeclarations.find(run));
    }

    @Test
    void gridColumnsRetainTheirMetadataInTheResultCache() throws IOException {
        Run run = runStudy("grid");
        Plan plan = run.plan();
        ResultStore cache = new ResultStore(directory.resolve("cache"), () -> Long.MAX_VALUE, _ -> "1");
        cache.put(plan, "temperatures", run.outcome("temperatures"));
        TableSource restored = cache.restore(
                        plan, "temperatures", new StepEnvironment(Map.of(), plan, Progress.NONE, Workers.ONE, true))
                .orElseThrow()
                .value(TableSource.class)
                .orElseThrow();

        assertEquals(
                getResult(run, "temperatures")
                        .value(TableSource.class)
                        .orElseThrow()
                        .columns(),
                restored.columns());
        assertEquals("temperature with its climatology", restored.column("temp").label());
        assertEquals("°C", restored.column("temp").unit());
        assertEquals("(°C)^2", restored.column("temp_squared").unit());
    }

    @Test
    void editedCalibrationIsNotDescribedAsTheBenchmark() throws IOException {
        Run run = DiagnosedStudy.runStep(
                        DiagnosedStudy.createPlan(directory, GAME, List.of("calibration.warmingSpeed=0.3")),
                        "calibration")
                .run();
        String text = run.plan().graph().step("calibration").getDescription()
                + getResult(run, "calibration").notes().stream().map(Note::text).toList();
        assertTrue(text.contains("differs from the benchmark in warmingSpeed"), text);
        assertFalse(text.contains("reconciled"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", GAME, "dice"})
    void declaresEveryColumn(String example) {
        assertEquals(List.of(), MissingDeclarations.find(Examples.run(example)));
    }
}
