package org.isotherm.codebase;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Holds the bundles to the table in {@code docs/architecture.md}. */
class ArchitectureTest {
    private static final String PREFIX = "org.isotherm.";

    private static final Pattern NAME = Pattern.compile("`([a-z.]+)`");

    /** A row of the table: its bundles, and those that they may use. */
    private record Row(List<String> bundles, List<String> allowed, boolean ownKernel, boolean plainJava) {}

    @Test
    void bundlesUseOnlyWhatTheirRowAllows() throws IOException {
        List<Row> rows = rows();
        for (String folder : Tree.bundles().stream()
                .filter(each -> each.startsWith("bundles/"))
                .toList()) {
            Headers headers = Tree.headers(folder);
            String bundle = headers.id().substring(PREFIX.length());
            Row row = rows.stream()
                    .filter(each -> each.bundles.contains(bundle))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(bundle + " is not in the table."));
            headers.needs().stream()
                    .map(Headers::name)
                    .forEach(need -> assertTrue(allows(row, bundle, need), bundle + " uses " + need));
        }
    }

    @Test
    void theTableHasNoCycle() throws IOException {
        List<String> above = new ArrayList<>();
        for (Row row : rows()) {
            assertTrue(above.containsAll(row.allowed), row.toString());
            above.addAll(row.bundles);
        }
    }

    private static boolean allows(Row row, String bundle, String need) {
        if (!need.startsWith(PREFIX)) {
            return !(row.plainJava && need.startsWith("org.eclipse."));
        }
        String other = need.substring(PREFIX.length());
        return row.allowed.contains(other) || row.ownKernel && bundle.equals(other + ".steps");
    }

    private static List<Row> rows() throws IOException {
        return Files.readAllLines(SharedData.checkout().resolve("docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| Bundle |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> line.split("\\|", -1))
                .map(cells -> new Row(
                        names(cells[1]),
                        names(cells[3]),
                        cells[3].contains("own kernel"),
                        !cells[4].contains("Eclipse") && !names(cells[3]).contains("solver")))
                .toList();
    }

    private static List<String> names(String cell) {
        return NAME.matcher(cell).results().map(match -> match.group(1)).toList();
    }
}
