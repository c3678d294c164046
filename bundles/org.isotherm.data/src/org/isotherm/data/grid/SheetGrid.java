package org.isotherm.data.grid;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.ReadOptions;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Progress;

/** One sheet of a workbook, in which a cell that is merged down several rows holds its value in each. */
final class SheetGrid implements Grid {
    private final Path file;
    private final Book book;
    private final String sheet;
    private final ReadOptions options;
    private final Remarks remarks = new Remarks();
    private final Map<Long, List<Book.Merge>> mergesByFirstLine;

    /** {@code choice} says why this sheet is read. */
    SheetGrid(Path file, Book book, String sheet, ReadOptions options, Remarks choice, Progress progress) {
        this.file = file;
        this.book = book;
        this.sheet = sheet;
        this.options = options;
        remarks.decisions.addAll(choice.decisions);
        remarks.warnings.addAll(choice.warnings);
        mergesByFirstLine = book.merges(sheet, progress.silent()).stream()
                .filter(merge -> merge.lastLine() > merge.firstLine())
                .collect(Collectors.groupingBy(Book.Merge::firstLine));
        if (!mergesByFirstLine.isEmpty()) {
            remarks.decide(
                    "Merged cells",
                    "a merged cell's value holds for each of its rows",
                    "the sheet merges cells downwards");
        }
    }

    @Override
    public String origin() {
        return file + ", sheet '" + sheet + "'";
    }

    @Override
    public List<Finding> findings() {
        return List.of(
                new Finding("format", book.format(), options.format().isPresent()),
                new Finding("sheet", sheet, options.sheet().isPresent()));
    }

    @Override
    public List<Diagnostic> warnings() {
        return remarks.warnings;
    }

    @Override
    public List<Decision> decisions() {
        return remarks.decisions;
    }

    @Override
    public boolean isDelimited() {
        return false;
    }

    @Override
    public void read(Progress progress, Predicate<Row> visitor) {
        Row row = new Row();
        Map<Book.Merge, Row> open = new HashMap<>();
        book.read(sheet, progress, stored -> {
            if (stored.line > row.line + 1) {
                // A sheet leaves its empty rows out.
                row.clear(stored.line - 1);
                if (!visitor.test(row)) {
                    return false;
                }
            }
            open.keySet().removeIf(merge -> merge.lastLine() < stored.line);
            fill(row, stored, stored.extent() == 0 ? Map.of() : open);
            mergesByFirstLine.getOrDefault(stored.line, List.of()).forEach(merge -> open.put(merge, stored.copy()));
            return visitor.test(row);
        });
    }

    private static void fill(Row row, Row stored, Map<Book.Merge, Row> merged) {
        Map<Integer, Row> above = new HashMap<>();
        merged.forEach((merge, first) -> above.put(merge.column(), first));
        int count = above.keySet().stream().reduce(stored.count() - 1, Math::max) + 1;
        row.clear(stored.line);
        for (int j = 0; j < count; j++) {
            row.add(stored.isEmpty(j) ? above.getOrDefault(j, stored) : stored, j);
        }
    }
}
