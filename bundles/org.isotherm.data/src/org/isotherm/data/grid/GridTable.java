package org.isotherm.data.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.ReadOptions.DateOrder;
import org.isotherm.data.ReadOptions.DecimalMark;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.data.grid.CellReader.Field;
import org.isotherm.data.read.FileTable;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Workers;

/**
 * A table in text or on a sheet. Its layout and types are detected from a sample, which is all of a small file; a scan
 * checks every row against them.
 */
public final class GridTable extends FileTable {
    /** Characters sampled in a small file, where this is meant to be all of it, and in a large one. */
    private static final int WHOLE_SAMPLE = 9_000_000;

    private static final int BRIEF_SAMPLE = 1_000_000;

    private final Grid grid;
    private final Workers workers;
    private final boolean isLarge;
    private final ReadOptions options;
    private final Row header;
    private final GridScan.Layout layout;
    private final List<String> missing;
    private final List<int[]> twins = new ArrayList<>();
    private final long lastLine;
    private final List<Field> fields = new ArrayList<>();

    private final NumberSyntax syntax;

    private GridTable(Grid plain, ReadOptions options, int sampleSize, Workers workers, Progress progress) {
        super(plain.origin());
        this.workers = workers;
        this.options = options;
        Sample unflagged = Sample.of(plain, options, sampleSize, progress);
        grid = FlaggedGrid.over(plain, unflagged.rows(), options).orElse(plain);
        Sample sample = grid == plain ? unflagged : Sample.of(grid, options, sampleSize, progress);
        grid.findings().forEach(each -> found(each.setting(), each.value(), each.isSet()));
        grid.warnings().forEach(this::warn);
        Remarks remarks = new Remarks();
        remarks.decisions.addAll(grid.decisions());
        List<Row> rows = sample.rows();
        Block block = choose(TableRules.split(rows, sample.isWhole(), options, grid, remarks));
        isLarge = !sample.isWhole();
        header = block.header();
        lastLine = block.isLast() ? sample.lastLine() : rows.get(block.end() - 1).line;
        boolean isComplete = sample.isWhole() || !block.isLast();
        describe(block, isComplete, rows.getLast().line);
        List<Row> notes = Stream.of(
                        sample.before(),
                        rows.stream()
                                .takeWhile(row -> row.line < block.firstLine() && row.isComment())
                                .toList(),
                        block.titles(),
                        block.footers())
                .flatMap(List::stream)
                .toList();
        List<String> declared = DeclaredMissing.in(notes, remarks);
        missing = Stream.concat(options.missing().stream(), declared.stream()).toList();
        List<ColumnProfile> profiles = profiles(block, remarks, progress);
        DecimalMark mark = options.decimal()
                .orElseGet(() ->
                        decimalMark(profiles.stream().filter(this::isNumeric).toList()));
        found("decimal", mark, options.decimal().isPresent());
        syntax = NumberSyntax.of(mark);
        profiles.forEach(this::addField);
        ValueWarnings.add(profiles.stream().filter(this::isNumeric).toList(), block.data(), syntax, declared, remarks);
        Set<Integer> used = Stream.concat(
                        profiles.stream().map(profile -> profile.position),
                        twins.stream().map(twin -> twin[1]))
                .collect(Collectors.toSet());
        layout = new GridScan.Layout(
                origin(),
                header,
                block.kinds(),
                block.firstLine(),
                grid.isDelimited() && !options.padShortRows() ? header.extent() : 0,
                IntStream.range(0, header.extent())
                        .filter(j -> !used.contains(j))
                        .toArray(),
                twins,
                findExcludedLine(block, isComplete, remarks),
                !isComplete
                        && options.lastLine().isEmpty()
                        && block.data().stream().noneMatch(TotalRows::hasTotalLabel));
        remarks.decisions.forEach(this::decided);
        remarks.warnings.forEach(this::warn);
        if (!options.missing().isEmpty()) {
            found("missing", String.join(", ", options.missing()), true);
        }
    }

    /** With {@code thorough} the sample is large enough to hold all of a small file. */
    public static DataFile ofTextFile(
            Bytes file, ReadOptions options, boolean thorough, Workers workers, Progress progress) {
        int sampleSize = thorough ? WHOLE_SAMPLE : BRIEF_SAMPLE;
        return new GridTable(
                textGrid(new TextInput(file, options, sampleSize), options), options, sampleSize, workers, progress);
    }

    public static DataFile ofText(String text, String origin, ReadOptions options) {
        return new GridTable(
                textGrid(new TextInput(text, origin), options), options, WHOLE_SAMPLE, Workers.ONE, Progress.NONE);
    }

    static DataFile ofSheet(SheetGrid sheet, ReadOptions options, boolean thorough, Progress progress) {
        return new GridTable(sheet, options, thorough ? WHOLE_SAMPLE : BRIEF_SAMPLE, Workers.ONE, progress);
    }

    private static Grid textGrid(TextInput input, ReadOptions options) {
        String head = input.head();
        char separator = options.separator().orElseGet(() -> Separators.detect(head));
        boolean isSet = options.separator().isPresent();
        return separator == ' ' ? new SpacedGrid(input, head, isSet) : new DelimitedGrid(input, head, separator, isSet);
    }

    private Block choose(List<Block> blocks) {
        int number = options.table().orElse(1);
        if (blocks.size() > 1 || number > 1) {
            String list = " holds " + blocks.size() + (blocks.size() == 1 ? " table: " : " tables: ")
                    + Names.list(IntStream.range(0, blocks.size())
                            .mapToObj(i -> (i + 1) + " at " + blocks.get(i).describe())
                            .toList())
                    + ".";
            if (number > blocks.size() || options.table().isEmpty() && !grid.prefersFirstTable()) {
                throw new InputException(origin() + list + " Set table to the number of one.")
                        .withSubject(Subject.ofParameter("table"));
            }
            if (options.table().isEmpty()) {
                warn(Diagnostic.of(
                                "data.several-tables", "The file" + list + " The first is read; set table to choose.")
                        .withSubject(Subject.ofParameter("table")));
            }
            found("table", number + " of " + blocks.size(), options.table().isPresent());
        }
        return blocks.get(number - 1);
    }

    private void describe(Block block, boolean whole, long lastSampled) {
        Publishers.recognise(block).ifPresent(known -> {
            found("layout", known.layout(), false);
            known.caveat().ifPresent(this::addCaveat);
        });
        block.titles().stream().findFirst().ifPresent(title -> found("title", title.excerpt(), false));
        found("headerLine", header.line, options.headerLine().isPresent());
        List<Row> data = block.data();
        if (!data.isEmpty()) {
            Row last = data.getLast();
            found("firstLine", data.getFirst().line, options.firstLine().isPresent());
            found(
                    "lastLine",
                    whole
                            ? "" + last.line
                            : options.lastLine()
                                    .map(String::valueOf)
                                    .orElse("the end; lines up to " + lastSampled + " were sampled"),
                    options.lastLine().isPresent());
        }
        if (!block.footers().isEmpty()) {
            found(
                    "footer",
                    "from line " + block.footers().getFirst().line + ": "
                            + block.footers().getFirst().excerpt(),
                    false);
        }
    }

    /** Returns the line of an unfinished year or a total, or 0. A {@code lastLine} that includes it keeps it. */
    private long findExcludedLine(Block block, boolean isComplete, Remarks remarks) {
        Optional<Row> unfinished = Publishers.recognise(block).flatMap(Publishers.Recognised::unfinishedYear);
        if (options.lastLine().isPresent()) {
            unfinished.ifPresent(row -> warn(Diagnostic.of(
                            "data.unfinished-year",
                            "The year " + row.text(0) + " is probably unfinished, and lastLine includes it.")
                    .withSubject(Subject.ofParameter("lastLine"))));
            return 0;
        }
        Optional<Row> excluded =
                unfinished.or(() -> isComplete ? TotalRows.findAggregate(block.data(), syntax) : Optional.empty());
        excluded.ifPresent(row -> remarks.decide(
                unfinished.isPresent() ? "Unfinished year" : "Total",
                "line " + row.line + " (" + row.text(row.firstFilled()) + ") is left out, unless lastLine includes it",
                unfinished.isPresent()
                        ? "its interval is much wider than that of the year before, so its value is no annual mean"
                        : "it aggregates the rows above it"));
        return excluded.map(row -> row.line).orElse(0L);
    }

    @Override
    public String locateRow(long rowIndex, Progress progress) {
        GridScan scan = new GridScan(layout, List.of(), new CellReader[0], _ -> {});
        long[] line = {0};
        grid.readFilled(lastLine, progress, row -> {
            line[0] = row.line;
            return scan.test(row) && scan.getRowCount() <= rowIndex;
        });
        return "line " + line[0];
    }

    /** A column with neither a name nor values is none. */
    private List<ColumnProfile> profiles(Block block, Remarks remarks, Progress progress) {
        List<ColumnProfile> profiles = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (int j = 0; j < header.extent(); j++) {
            progress.checkCancelled();
            int position = j;
            if (!header.isEmpty(j) || block.data().stream().anyMatch(row -> !row.isEmpty(position))) {
                String name = header.isEmpty(j)
                        ? "column" + (j + 1)
                        : clean(header.text(j)).replaceAll("\\s*[\r\n]\\s*", " ");
                int twin = places.computeIfAbsent(name, _ -> position);
                if (twin != j
                        && block.data().stream().allMatch(row -> row.text(twin).equals(row.text(position)))) {
                    twins.add(new int[] {twin, j});
                    remarks.decide(
                            "Repeated column", "'" + name + "' is read once", "its two columns have the same values");
                    continue;
                }
                ColumnProfile profile = new ColumnProfile(name, j, block.data(), missing);
                if (profile.holdsFootnotes()) {
                    remarks.decide(
                            "Footnotes",
                            "'" + name + "' is text",
                            "it is named for notes, and holds marks among its numbers");
                }
                profiles.add(profile);
            }
        }
        return profiles;
    }

    private String clean(String text) {
        return grid.isDelimited() ? CsvExport.restored(text) : text;
    }

    private String cleanValue(String text) {
        return text.equals(QuotedText.MISSING) || missing.contains(text) ? "" : clean(text);
    }

    private static boolean isAmong(List<String> names, ColumnProfile column) {
        return names.stream().anyMatch(name -> name.strip().equalsIgnoreCase(column.name));
    }

    private boolean isNumeric(ColumnProfile column) {
        return isAmong(options.numberColumns(), column)
                || !isAmong(options.textColumns(), column) && column.holdsNumbers();
    }

    private DecimalMark decimalMark(List<ColumnProfile> numeric) {
        long point = numeric.stream().mapToLong(column -> column.pointOnly).sum();
        long comma = numeric.stream().mapToLong(column -> column.commaOnly).sum();
        if (point + comma > 0) {
            return comma > point ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        for (ColumnProfile column : numeric) {
            String cell = column.ambiguous == null ? "" : column.ambiguous.text(column.position);
            if (cell.contains(",") || cell.contains(".") && grid.suggestsDecimalComma()) {
                throw new InputException(place(column.ambiguous, column.name) + "the mark in '" + cell
                                + "' may start the decimals or group the thousands. Set decimal to point or comma.")
                        .withSubject(Subject.ofParameter("decimal"));
            }
        }
        return DecimalMark.POINT;
    }

    private void addField(ColumnProfile column) {
        ColumnType type = isNumeric(column) ? ColumnType.NUMBER : ColumnType.TEXT;
        Optional<DateSyntax> dates = Optional.empty();
        if (type == ColumnType.TEXT && !isAmong(options.textColumns(), column) && column.holdsDates()) {
            Optional<DateOrder> order = options.dateOrder().or(column::dateOrder);
            dates = Optional.of(new DateSyntax(order, options.centuryStart()));
            found("dates", column.name, false);
            order.ifPresent(
                    value -> found("dateOrder", value, options.dateOrder().isPresent()));
            options.centuryStart().ifPresent(year -> found("centuryStart", year, true));
        }
        addColumn(column.name, type);
        fields.add(new Field(
                column.position,
                type,
                type == ColumnType.NUMBER && (options.decimal().isPresent() || column.groupsThousands(syntax)),
                dates));
    }

    private String place(Row row, String column) {
        return origin() + ", line " + row.line + ", column '" + column + "': ";
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> distinct = names.stream().distinct().toList();
        int[] positions = positions(distinct);
        Function<Consumer<Table>, GridScan> scans = batches -> {
            CellReader[] readers = new CellReader[positions.length];
            Arrays.setAll(
                    readers,
                    j -> new CellReader(distinct.get(j), fields.get(positions[j]), syntax, missing, this::cleanValue));
            return new GridScan(layout, distinct, readers, batches);
        };
        GridScan scan = scans.apply(consumer);
        if (isLarge
                && lastLine == Long.MAX_VALUE
                && grid instanceof DelimitedGrid text
                && text.inPieces().isPresent()) {
            text.inPieces()
                    .get()
                    .read(layout.firstLine(), scans, consumer, workers, progress)
                    .ifPresent(rest -> {
                        if (rest.lines() > 0) {
                            scan.resume();
                        }
                        readCarefully(text.from(rest), scan, progress);
                    });
        } else {
            readCarefully(grid, scan, progress);
        }
    }

    private void readCarefully(Grid lines, GridScan scan, Progress progress) {
        if (isLarge && workers.threads() > 1) {
            ReadAhead.read(visitor -> lines.readFilled(lastLine, progress, visitor), scan);
        } else {
            lines.readFilled(lastLine, progress, scan);
        }
        scan.finish();
    }
}
