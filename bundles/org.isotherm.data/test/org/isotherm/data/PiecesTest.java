package org.isotherm.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.isotherm.data.grid.Bytes;
import org.isotherm.data.grid.GridTable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A large text file is read in pieces, and a gzipped one line by line. Both must give the same rows, or the same fault.
 */
class PiecesTest {
    private static final List<String> ODD_LINES = List.of(
            "",
            ",,",
            "Source: a note",
            "name,value,text",
            "a,word,b",
            "a,1",
            "a,1,b,c",
            "\"a\nb\",1,c",
            "\"a\"\"b\",1,c",
            "a\"b,1,c",
            "\"a\"b,1,c",
            " a , 1 , \"c\" ",
            "a,1,b\rc,2,d",
            "\"a,1,b",
            "Côte d'Ivoire!,1e3,\"x, y\"",
            "NA,NA,\"NA\"",
            "a,,",
            "# comment",
            "a,1," + "x".repeat(70_000),
            "\u00A0a\t,+1.50,\"\"");

    @TempDir
    Path folder;

    static IntStream cases() {
        return IntStream.range(0, ODD_LINES.size());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anOddLineAnywhereIsTreatedAsTheCarefulReaderDoes(int number) throws IOException {
        Random random = new Random(number);
        String quote = random.nextBoolean() ? "\"" : "";
        String end = random.nextBoolean() ? "\r\n" : "\n";
        List<String> lines = IntStream.range(0, 45_000)
                .mapToObj(row -> quote + "region " + row % 7 + quote + "," + row / 8.0 + "," + quote
                        + "some longer text that fills the file" + quote)
                .collect(Collectors.toList());
        lines.add(random.nextInt(3) == 0 ? lines.size() : 25_000 + random.nextInt(20_000), ODD_LINES.get(number));
        lines.addFirst("'name','value','text'".replace("'", quote));
        byte[] bytes = (String.join(end, lines) + (random.nextBoolean() ? end : "")).getBytes(StandardCharsets.UTF_8);
        Path zipped = folder.resolve("rows.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            out.write(bytes);
        }
        assertEquals(outcome(zipped), outcome(Files.write(folder.resolve("rows.csv"), bytes)));
    }

    private static String outcome(Path file) {
        try {
            Table table = GridTable.ofTextFile(Bytes.of(file), ReadOptions.DETECT, false, new Workers(2), Progress.NONE)
                    .loadAll(Progress.NONE);
            return table.rowCount() + " rows "
                    + table.content().stream()
                            .map(column -> IntStream.range(0, column.size())
                                    .mapToObj(column::text)
                                    .toList())
                            .toList()
                            .hashCode();
        } catch (InputException fault) {
            return fault.getMessage().replace(".gz", "");
        }
    }
}
