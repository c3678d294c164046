package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.isotherm.data.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NetCDF files and Zarr stores as long tables. */
class CubeTest {
    @TempDir
    static Path saved;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        SavedCubes.unpack(saved);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classic.nc",
                "records.nc",
                "one-record-variable.nc",
                "types.nc",
                "classic-model.nc",
                "filters.nc",
                "h5netcdf.nc",
                "mixed.nc",
                "calendars.nc",
                "unwritten.nc",
                "wordy.nc",
                "mixed-2.zarr",
                "mixed-3.zarr",
                "blosc-2.zarr",
                "codecs-2.zarr",
                "fortran-2.zarr",
                "codecs-3.zarr"
            })
    void givesTheTableOfXarray(String name) throws IOException {
        Table table = read(saved.resolve("read/" + name));
        List<String[]> expected = Files.readAllLines(saved.resolve("read/" + name + ".csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        assertEquals(Set.of(expected.getFirst()), Set.copyOf(table.names()));
        assertEquals(expected.size() - 1, table.rowCount());
        for (int place = 0; place < expected.getFirst().length; place++) {
            Column column = table.get(expected.getFirst()[place]);
            for (int row = 0; row < table.rowCount(); row++) {
                String cell = expected.get(row + 1)[place];
                assertEquals(
                        column.type() == ColumnType.TEXT || cell.isEmpty() ? cell : Numbers.exact(Numbers.parse(cell)),
                        column.text(row),
                        column.name() + " in row " + row);
            }
        }
    }

    @Test
    void theRowsDoNotDependOnTheColumnsAskedFor() {
        DataFile file = DataFiles.open(saved.resolve("read/unwritten.nc"), Progress.NONE);
        assertEquals(List.of("0", "0", "0", "0", "5", "5", "6", "6"), Tables.texts(file, "STEP"));
        assertEquals(List.of("5", "6", "7", "8", "", "", "", ""), Tables.texts(file, "short"));
    }

    @ParameterizedTest
    @CsvSource({
        "bzip2.zarr,'bz2'",
        "delta.zarr,'delta'",
        "bzip2.nc,'bzip2'",
        "cdf5.nc,CDF-5",
        "links.nc,outside (a link)",
        "external.nc,External Data Files",
        "bzip2.zarr/a,Name the folder that holds it",
        "bzip2.zarr/.zgroup,Name the folder that holds it"
    })
    void whatIsNotReadIsNamed(String name, String cause) {
        assertRefused(() -> read(saved.resolve("refused/" + name)), cause);
    }

    @Test
    void aStoreCountsAllItsFilesAndCanBeCancelled() {
        Path store = saved.resolve("read/codecs-2.zarr");
        assertTrue(DataFiles.filesIn(store)
                .containsAll(List.of(store.resolve("nested/.zarray"), store.resolve("nested/0/1/0"))));
        assertThrows(
                CancellationException.class,
                () -> DataFiles.open(store, Progress.NONE).loadAll((_, _) -> {
                    throw new CancellationException();
                }));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[2,2]|[9000,9000]|.|larger than the limit of 256 MB",
                "[9000000,9000000]|[9,9]|.|limit of 10000 for each byte",
                "[90000000,1]|[9,1]|.|the limit is 10000000",
                "[2,2]|[0,2]|.|do not fit",
                "[2,2]|[2,2]|/../|separator"
            })
    void aStoreThatLiesIsRefused(String shape, String chunks, String separator, String cause) throws IOException {
        Path array = Files.createDirectory(folder.resolve("a"));
        Files.writeString(folder.resolve(".zgroup"), "{}");
        Files.writeString(array.resolve(".zattrs"), "{\"_ARRAY_DIMENSIONS\": [\"x\", \"y\"]}");
        Files.writeString(
                array.resolve(".zarray"),
                "{\"shape\": %s, \"chunks\": %s, \"dtype\": \"<f4\", \"order\": \"C\", \"dimension_separator\": \"%s\"}"
                        .formatted(shape, chunks, separator));
        assertRefused(() -> read(folder), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic.nc", "records.nc", "filters.nc", "h5netcdf.nc"})
    void aCutFileIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(saved.resolve("read/" + name));
        for (int length = 8; length < whole.length - 4; length += 1 + length / 5) {
            Path file = Files.write(folder.resolve("cut.nc"), Arrays.copyOf(whole, length));
            assertRefused(() -> read(file), "cut.nc", "cut off");
        }
    }

    @ParameterizedTest
    @Timeout(120)
    @ValueSource(
            strings = {
                "classic.nc",
                "records.nc",
                "calendars.nc",
                "classic-model.nc",
                "filters.nc",
                "h5netcdf.nc",
                "mixed.nc",
                "mixed-2.zarr",
                "blosc-2.zarr",
                "codecs-2.zarr",
                "codecs-3.zarr"
            })
    void aMutatedCubeIsReadOrRefusedInLittleMemory(String name) throws IOException {
        Path cube = saved.resolve("read/" + name);
        List<Path> files = Files.isDirectory(cube) ? DataFiles.filesIn(cube) : List.of(cube);
        Random random = new Random(Long.getLong("isotherm.seed", 1));
        ThreadMXBean memory = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("isotherm.trials", 120); trial++) {
            Path file = files.get(random.nextInt(files.size()));
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, mutated(whole, random));
            long before = memory.getCurrentThreadAllocatedBytes();
            try {
                DataFile table = DataFiles.open(cube, Progress.NONE);
                table.scan(table.names(), Progress.NONE, batch -> assertTrue(batch.rowCount() > 0));
            } catch (InputException e) {
                assertTrue(e.getMessage().contains(name), e.getMessage());
                refused++;
            } finally {
                Files.write(file, whole);
            }
            assertTrue(memory.getCurrentThreadAllocatedBytes() - before < 300e6, "Trial " + trial);
        }
        assertTrue(refused > 0);
    }

    /** Headers are at the start, so half of the changes go there. Digits keep JSON well-formed. */
    private static byte[] mutated(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        for (int change = random.nextInt(3); change >= 0; change--) {
            int at = random.nextInt(random.nextBoolean() ? Math.min(bytes.length, 600) : bytes.length);
            int value = new int[] {0, -1, 127, '0' + random.nextInt(10), random.nextInt(256)}[random.nextInt(5)];
            Arrays.fill(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(4)), (byte) value);
        }
        return bytes;
    }
}
