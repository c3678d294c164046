package org.isotherm.data.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isotherm.data.DataFile;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.read.StackedTable;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** The rule that picks the sheet of a workbook, or the sheets of an IAMC workbook that are one table. */
public final class SheetChoice {
    private static final String RULE = "Sheet";
    private static final int ROWS = 100;
    private static final Pattern NOTES = Pattern.compile(
            "(?i).*\\b(notes?|read ?me|summary|contents?|info(rmation)?|about|meta ?data|legend|cover|citation|index)\\b.*");
    private static final List<String> IAMC = List.of("model", "scenario", "region", "variable", "unit");

    private SheetChoice() {}

    /** {@code isOld} is for xls. */
    public static DataFile open(Path file, boolean isOld, ReadOptions options, boolean thorough, Progress progress) {
        Book book = isOld ? new XlsBook(file, progress) : new XlsxBook(file, progress);
        List<String> all = book.tabs().stream().map(Book.Tab::name).toList();
        Remarks remarks = new Remarks();
        Function<String, DataFile> reader = sheet -> GridTable.ofSheet(
                new SheetGrid(file, book, sheet, options, remarks, progress), options, thorough, progress);
        if (options.sheet().isPresent()) {
            String name = options.sheet().get();
            return reader.apply(all.stream()
                    .filter(each -> each.strip().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(file + " has no sheet '" + name + "'. " + Names.suggest(name, all))
                                    .withSubject(Subject.ofParameter("sheet"))));
        }
        Map<String, List<Row>> starts = new LinkedHashMap<>();
        book.tabs().stream()
                .filter(Book.Tab::visible)
                .forEach(tab -> starts.put(tab.name(), start(book, tab.name(), progress)));
        starts.values().removeIf(List::isEmpty);
        List<String> parts = starts.keySet().stream()
                .filter(name -> name.matches("(?i)data[ _-]?\\d*")
                        && isIamc(starts.get(name).getFirst()))
                .toList();
        if (parts.size() > 1) {
            remarks.decide(
                    RULE, "the sheets " + Names.list(parts) + " are stacked", "they are the parts of one IAMC table");
            return new StackedTable(file.toString(), parts.stream().map(reader).toList());
        }
        return reader.apply(choose(file, all, starts, remarks));
    }

    private static String choose(Path file, List<String> all, Map<String, List<Row>> starts, Remarks remarks) {
        Optional<String> data =
                starts.keySet().stream().filter("data"::equalsIgnoreCase).findFirst();
        if (data.isPresent()) {
            remarks.decide(RULE, "'" + data.get() + "' is read", "that is its name");
            return data.get();
        }
        List<String> prose = starts.keySet().stream()
                .takeWhile(name -> isProse(name, starts.get(name)))
                .toList();
        List<String> passed = prose.size() == starts.size() ? List.of() : prose;
        String sheet = starts.keySet().stream()
                .skip(passed.size())
                .findFirst()
                .orElseThrow(() -> new InputException(file + " is empty."));
        if (all.size() > 1) {
            remarks.decide(
                    RULE,
                    "'" + sheet + "' is read",
                    passed.isEmpty()
                            ? "it is the first with content"
                            : "only prose comes before it, in " + Names.list(passed));
            remarks.warnings.add(Diagnostic.of(
                            "data.several-sheets",
                            "Only the sheet '" + sheet + "' is read, of " + Names.list(all) + ". Set sheet to choose.")
                    .withSubject(Subject.ofParameter("sheet")));
        }
        return sheet;
    }

    /** A fault in a sheet is reported if that sheet is read. */
    private static List<Row> start(Book book, String sheet, Progress progress) {
        List<Row> rows = new ArrayList<>();
        try {
            book.read(sheet, progress.silent(), row -> row.extent() == 0 || rows.add(row.copy()) && rows.size() < ROWS);
        } catch (InputException _) {
            rows.add(Row.of(List.of("0"), new Row()));
        }
        return rows;
    }

    private static boolean isIamc(Row names) {
        return names.texts().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList()
                .containsAll(IAMC);
    }

    /** Hardly a number, and either named for notes or made of lone sentences. */
    private static boolean isProse(String name, List<Row> rows) {
        long numeric = rows.stream()
                .filter(row -> IntStream.range(0, row.extent()).anyMatch(j -> NumberSyntax.isNumber(row, j)))
                .count();
        long sentences = rows.stream()
                .filter(row -> row.filled() == 1 && row.text(row.firstFilled()).split(" ").length > 3)
                .count();
        return 4 * numeric < rows.size() && (NOTES.matcher(name).matches() || 2 * sentences >= rows.size());
    }
}
