package org.isotherm.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    private static final int ROWS = 500_000;
    private static final Workers TWO = new Workers(2);

    @TempDir
    Path folder;

    /** Above 8 MB, with these lines after the others. */
    private Path large(String ending) throws IOException {
        Path file = Files.writeString(
                folder.resolve("large.csv"),
                IntStream.range(0, ROWS)
                        .mapToObj(row -> "\"region " + row % 7 + "\"," + row + "\n")
                        .collect(Collectors.joining("", "region,value\n", ending)));
        assertFalse(DataFiles.isSmall(file));
        return file;
    }

    private static Table load(Path file, Workers workers, Progress progress) {
        return DataFiles.open(file, ReadOptions.DETECT, workers, Progress.NONE).loadAll(progress);
    }

    @Test
    void twoThreadsReadEveryRowInOrder() throws IOException {
        Table table = load(large(""), TWO, Progress.NONE);
        assertArrayEquals(Vectors.sequence(0, ROWS), table.numbers("value"));
        assertEquals("region " + (ROWS - 1) % 7, table.get("region").text(ROWS - 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,word\na,1\n\"b\"c,2\n", "a,1\n\"b\"c,2\na,word\n", "a,\"1"})
    void theFirstFaultIsTheOneNamed(String ending) throws IOException {
        Path file = large(ending);
        assertEquals(
                assertThrows(InputException.class, () -> load(file, Workers.ONE, Progress.NONE))
                        .getMessage(),
                assertThrows(InputException.class, () -> load(file, TWO, Progress.NONE))
                        .getMessage());
    }

    @Test
    @Timeout(120)
    void cancellingOrAFailingConsumerStopsBothThreads() throws IOException {
        Path file = large("");
        assertThrows(
                CancellationException.class,
                () -> load(file, TWO, (share, _) -> {
                    if (share > 0.3) {
                        throw new CancellationException();
                    }
                }));
        DataFile source = DataFiles.open(file, ReadOptions.DETECT, TWO, Progress.NONE);
        assertThrows(
                IllegalStateException.class,
                () -> source.scan(source.names(), Progress.NONE, _ -> {
                    throw new IllegalStateException();
                }));
    }
}
