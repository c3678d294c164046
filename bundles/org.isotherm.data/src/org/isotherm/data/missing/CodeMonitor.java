package org.isotherm.data.missing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/** Passes a file's rows through, and detects the undeclared codes of each numeric column during its first full scan. */
public final class CodeMonitor implements TableSource {
    /** A complete value label that means non-response, after an optional prefix such as "-1. " or "[9] ". */
    private static final Pattern NON_RESPONSE = Pattern.compile(
            "(?i)[-\\d\\W]*((do(es)? ?n.?t|do(es)? not|did not) know|dk|refus(al|ed)|declined|no (answer|response|reply)"
                    + "|non.?response|not (answered|applicable|asked|ascertained|available|stated|reported|in universe)"
                    + "|inapplicable|inap|niu|n/a|missing( (data|values?))?|unknown|(valid |legitimate )?skip(ped)?"
                    + "|prefer not|can.?t choose|weiss nicht|keine angabe)( to \\w+)?( ?[/,;:(.-].*| or .*)?");

    private final DataFile file;
    private final Map<String, List<MissingCode>> codesByColumn = new ConcurrentHashMap<>();

    public CodeMonitor(DataFile file) {
        this.file = file;
    }

    /** Returns the codes of the columns that have been scanned and have any, in the file's column order. */
    public Map<String, List<MissingCode>> getCodes() {
        Map<String, List<MissingCode>> codes = new LinkedHashMap<>();
        if (codesByColumn.values().stream().anyMatch(list -> !list.isEmpty())) {
            file.names().stream()
                    .filter(name -> !codesByColumn.getOrDefault(name, List.of()).isEmpty())
                    .forEach(name -> codes.put(name, codesByColumn.get(name)));
        }
        return codes;
    }

    /**
     * Returns a clause, without a full stop, that names the {@code codes} of {@code column} and the first cell of each.
     */
    public String describeCodes(String column, List<MissingCode> codes, Progress progress) {
        return "column '" + column + "' contains the undeclared missing-value "
                + (codes.size() == 1 ? "code " : "codes ")
                + String.join(
                        " and ",
                        codes.stream()
                                .map(code -> code.formatValue() + " ("
                                        + code.describeEvidence()
                                        + "; "
                                        + (code.cellCount() == 1 ? "" : code.cellCount() + " cells, the first in ")
                                        + file.locateRow(code.firstRow(), progress) + ")")
                                .toList());
    }

    @Override
    public List<ColumnInfo> columns() {
        return file.columns();
    }

    @Override
    public Optional<ColumnInfo> find(String name) {
        return file.find(name);
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        Map<String, ColumnScan> scans = new HashMap<>();
        for (String name : names) {
            ColumnInfo column = column(name);
            if (column.type() == ColumnType.NUMBER && !codesByColumn.containsKey(column.name())) {
                scans.put(column.name(), new ColumnScan(name, file.valueLabels(column.name())));
            }
        }
        file.scan(names, progress, batch -> {
            scans.values().forEach(scan -> scan.addBatch(batch));
            consumer.accept(batch);
        });
        scans.forEach((name, scan) -> codesByColumn.put(name, scan.findCodes()));
    }

    private static final class ColumnScan {
        private final String requestedName;
        private final Map<String, String> valueLabels;
        private final CodeDetector detector = new CodeDetector();
        private final List<Double> nonResponseValues;
        private final Map<Double, MissingCode> nonResponses = new HashMap<>();
        private long rowCount;
        private long undefinedCount;
        private long firstUndefinedRow;

        ColumnScan(String requestedName, Map<String, String> valueLabels) {
            this.requestedName = requestedName;
            this.valueLabels = valueLabels;
            nonResponseValues = valueLabels.entrySet().stream()
                    .filter(entry ->
                            NON_RESPONSE.matcher(entry.getValue().strip()).matches())
                    .map(entry -> Numbers.parse(entry.getKey()))
                    .filter(Double::isFinite)
                    .toList();
        }

        void addBatch(Table batch) {
            double[] values = batch.numbers(requestedName);
            detector.addValues(values);
            for (int row = 0; row < values.length; row++) {
                if (UndefinedCells.isUndefined(values[row]) && undefinedCount++ == 0) {
                    firstUndefinedRow = rowCount + row;
                }
            }
            for (double code : nonResponseValues) {
                for (int row = 0; row < values.length; row++) {
                    if (values[row] == code) {
                        MissingCode previous = nonResponses.getOrDefault(
                                code, new MissingCode(code, 0, rowCount + row, valueLabels.get(Numbers.exact(code))));
                        nonResponses.put(
                                code,
                                new MissingCode(code, previous.cellCount() + 1, previous.firstRow(), previous.label()));
                    }
                }
            }
            rowCount += values.length;
        }

        List<MissingCode> findCodes() {
            return Stream.of(
                            Stream.of(new MissingCode(Double.POSITIVE_INFINITY, undefinedCount, firstUndefinedRow, ""))
                                    .filter(_ -> undefinedCount > 0),
                            nonResponses.values().stream(),
                            detector.findCodes().stream().filter(code -> !nonResponses.containsKey(code.value())))
                    .flatMap(codes -> codes)
                    .sorted(Comparator.comparingDouble(MissingCode::value))
                    .toList();
        }
    }
}
