package org.isotherm.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.damage.Description;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Field;
import org.isotherm.damage.Interval;
import org.isotherm.damage.files.Configuration;
import org.isotherm.damage.files.LabFiles;
import org.isotherm.damage.files.LabYaml;
import org.isotherm.damage.fit.EmulatorFitter;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.data.DataFiles;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.export.TableExport;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmulatorJobTest {
    private static final int REGIONS = 60;
    private static final String PREFIX = "sector__all__";

    @TempDir
    Path folder;

    /** One Monte Carlo batch, with gaps, weights of zero, both signs and a region called NA. */
    private static Table batch(int batch) {
        TableBuilder table = new TableBuilder("region", "year", "rcp", "batch", "y", "T", "income", "pop");
        RandomStream random = RandomStream.of(batch);
        for (int row = 0; row < REGIONS * 80; row++) {
            int region = row % REGIONS;
            int year = row / REGIONS % 40;
            int rcp = row / REGIONS / 40;
            double warming = (1 + rcp) * year / 16.0;
            double income = 900 * Math.exp(0.01 * year * (1 + region % 5) + 0.1 * random.normal());
            double impact =
                    ((region % 7 - 2 + 0.1 * warming) * warming + 0.2 * random.normal()) * Math.pow(income, -0.3);
            table.row(
                    region == 0 ? "NA" : "Région, " + region,
                    2020 + year,
                    "rcp" + rcp,
                    batch,
                    row % 97 == 0 ? Double.NaN : impact,
                    warming,
                    income,
                    region % 11);
        }
        return table.build();
    }

    private static Configuration configuration(
            Method.Preset preset, List<String> scenario, ImpactColumns.Collapse collapse) {
        return new Configuration(
                Description.NONE,
                new ImpactColumns("region", "year", "y", "T", "income", "pop", "", scenario, false, collapse),
                FitSettings.of(preset, Interval.ALL.with(0.0, null)),
                preset.drawRules());
    }

    /** One file for each batch, in these subfolders. */
    private Path write(TableExport format, Configuration configuration, String... subfolders) throws IOException {
        Files.writeString(folder.resolve("config.yaml"), LabYaml.text(configuration));
        Path data = Files.createDirectory(folder.resolve("data"));
        for (int batch = 0; batch < subfolders.length; batch++) {
            Path subfolder = Files.createDirectories(data.resolve(subfolders[batch]));
            format.write(batch(batch), subfolder.resolve(batch + "." + format.extension()));
        }
        return data;
    }

    private LocalCluster.Ending submit(String master, Path data, BiConsumer<Process, String> watcher)
            throws IOException, InterruptedException {
        try (LocalCluster cluster = new LocalCluster()) {
            return cluster.submit(
                    master,
                    watcher,
                    folder.resolve("config.yaml"),
                    "--data",
                    data,
                    "--out",
                    folder.resolve("out"),
                    "--shards",
                    5);
        }
    }

    @Test
    void twoExecutorsAgreeWithOneMachine() throws IOException, InterruptedException {
        Configuration configuration =
                configuration(Method.Preset.RECOMMENDED, List.of("rcp", "model"), ImpactColumns.Collapse.NONE);
        Path data = write(TableExport.PARQUET, configuration, "model=a", "model=b", "model=c");
        LocalCluster.Ending ending = submit(LocalCluster.TWO_EXECUTORS, data, (driver, line) -> {});
        assertSameAsOneMachine(ending, data, configuration);
        for (int executor = 0; executor < 2; executor++) {
            assertTrue(
                    Pattern.compile("Finished task .*\\(executor " + executor + "\\)")
                            .matcher(ending.log())
                            .find(),
                    ending.log());
        }
    }

    @Test
    void anExecutorKilledPartWayChangesNothing() throws IOException, InterruptedException {
        Configuration configuration = configuration(
                Method.Preset.DOCUMENTED, List.of("rcp"), new ImpactColumns.Collapse(true, List.of(), true));
        Path data = write(TableExport.CSV, configuration, "", "later", "later/last one");
        LocalCluster.Ending ending = submit(LocalCluster.TWO_EXECUTORS, data, (driver, line) -> {
            // By now each executor holds shards and shuffled rows, which must be made again.
            if (line.equals("isotherm: Estimating the income elasticity")) {
                assertEquals(2, LocalCluster.executors(driver).size());
                LocalCluster.executors(driver).get(0).destroyForcibly();
            }
        });
        assertTrue(ending.log().contains("Lost executor"), ending.log());
        assertSameAsOneMachine(ending, data, configuration);
    }

    @Test
    void aBadCellIsNamed() throws IOException, InterruptedException {
        Path data =
                write(TableExport.CSV, configuration(Method.Preset.LAB, List.of(), ImpactColumns.Collapse.NONE), "");
        Files.writeString(data.resolve("0.csv"), "A,2020,rcp0,1,high,1,1,1\n", StandardOpenOption.APPEND);
        LocalCluster.Ending ending = submit("local[1]", data, (driver, line) -> {});
        assertEquals(2, ending.status(), ending.log());
        assertTrue(ending.log().contains("isotherm: Column 'y' must hold numbers, but holds 'high'."), ending.log());
    }

    private void assertSameAsOneMachine(LocalCluster.Ending ending, Path data, Configuration configuration)
            throws IOException {
        assertEquals(0, ending.status(), ending.log());
        Fit fit = EmulatorFitter.fit(
                new Impacts(DataFiles.open(data, Progress.NONE), configuration.columns()),
                configuration.fit(),
                Workers.ONE,
                Progress.NONE);
        Path out = folder.resolve("out");
        try (Stream<Path> files = Files.list(out)) {
            assertEquals(
                    LabFiles.of(fit, configuration, Instant.EPOCH).keySet(),
                    files.map(file -> file.getFileName().toString()).collect(Collectors.toSet()));
        }
        LabFiles.GlobalResults global = LabFiles.readGlobalResults(out.resolve(PREFIX + LabFiles.GLOBAL_RESULTS));
        assertEquals(fit.elasticity().gamma(), global.gamma(), 1e-12);
        assertEquals(fit.elasticity().standardError(), global.standardError(), 1e-12);
        Emulator expected = fit.emulator(Description.NONE, configuration.drawRules());
        Emulator actual = LabFiles.read(
                out.resolve(PREFIX + LabFiles.PARAMETERS),
                Optional.of(out.resolve(PREFIX + LabFiles.METADATA)),
                Progress.NONE);
        assertEquals(REGIONS, actual.regions().size());
        assertEquals(expected.names(), actual.names());
        assertEquals(expected.fittedWarming(), actual.fittedWarming());
        for (Field field : Field.values()) {
            // The file has ten digits.
            double[] wanted = expected.column(field);
            assertArrayEquals(
                    wanted,
                    actual.column(field),
                    1e-9 * Arrays.stream(wanted).map(Math::abs).max().orElseThrow(),
                    field.column());
        }
    }
}
