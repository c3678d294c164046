package org.isotherm.data;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** Short ways to read a table in a test. */
final class Tables {
    private Tables() {}

    static Table read(Path file) {
        return read(file, ReadOptions.builder());
    }

    static Table read(Path file, ReadOptions.Builder options) {
        return DataFiles.open(file, options.build(), Progress.NONE).loadAll(Progress.NONE);
    }

    static List<String> texts(TableSource source, String name) {
        Column column = source.load(List.of(name), Progress.NONE).get(name);
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    static String csv(TableSource source) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            CsvExport.write(source, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    static void assertRefused(Runnable action, String... parts) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }
}
