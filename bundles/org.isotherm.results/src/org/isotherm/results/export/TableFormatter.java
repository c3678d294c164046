package org.isotherm.results.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.Countries;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TextColumn;
import org.isotherm.data.export.Decimals;
import org.isotherm.data.export.DisplayColumn;
import org.isotherm.data.export.DisplayTable;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ColumnSpec.Format;
import org.isotherm.results.ResultTable;

/** Applies a table's declarations: its headings, labels, column order and rounding. */
public final class TableFormatter {
    private static final Pattern EXPONENT = Pattern.compile("\\^(-?\\d++)(?!\\.\\d)");

    /** A rounding error is below this magnitude, and below this fraction of the largest comparable cell. */
    private static final double MAX_ROUNDING_ERROR = 1e-13;

    private final ResultTable source;
    private final Map<String, Column> cellsByName = new HashMap<>();
    private final List<ColumnSpec> specs;
    private final Map<String, OptionalInt> decimalsByUnit = new HashMap<>();

    private TableFormatter(ResultTable source) {
        this.source = source;
        List<String> names = source.table().names();
        specs = Stream.concat(
                        source.columns().stream().filter(spec -> spec.isKey() && names.contains(spec.name())),
                        names.stream().map(source::getColumnSpec).filter(spec -> !spec.isKey()))
                .filter(spec -> spec.format() != Format.HIDDEN)
                .toList();
        specs.forEach(spec -> cellsByName.put(spec.name(), removeRoundingErrors(spec)));
    }

    private Column removeRoundingErrors(ColumnSpec spec) {
        Column cells = source.table().get(spec.name());
        if (!(cells instanceof NumberColumn(var name, var values))) {
            return cells;
        }
        IntToDoubleFunction scale = computeScaleByRow(spec);
        return new NumberColumn(
                name,
                IntStream.range(0, values.length)
                        .mapToDouble(row -> Math.abs(values[row]) < MAX_ROUNDING_ERROR
                                        && Math.abs(values[row]) < MAX_ROUNDING_ERROR * scale.applyAsDouble(row)
                                ? 0
                                : values[row])
                        .toArray());
    }

    /**
     * Returns the largest magnitude among the cells that are known to share a cell's unit. It is 0 if there are none,
     * since a p-value or the coefficient of a term can be arbitrarily small.
     */
    private IntToDoubleFunction computeScaleByRow(ColumnSpec spec) {
        if (spec.format() == Format.ROW_VALUE) {
            List<double[]> columns = findNumbers(source.table()::get, other -> other.format() == Format.ROW_VALUE);
            return row -> findMaxMagnitude(columns.stream().mapToDouble(values -> values[row]));
        }
        if (specs.stream().anyMatch(other -> other.format() == Format.TERM)) {
            return _ -> 0;
        }
        Predicate<ColumnSpec> isComparable = other -> sharesByUnit(spec)
                ? sharesByUnit(other) && other.unit().equals(spec.unit())
                : spec.role() == ColumnSpec.Role.POSITIONAL_VALUE
                        && other.name().equals(spec.name());
        double scale = findMaxMagnitude(
                findNumbers(source.table()::get, isComparable).stream().flatMapToDouble(Arrays::stream));
        return _ -> scale;
    }

    private static double findMaxMagnitude(DoubleStream values) {
        return values.filter(Double::isFinite).map(Math::abs).max().orElse(0);
    }

    /** Keeps the rows and their order. If no key is declared, the first column is the key. */
    public static DisplayTable format(ResultTable table, String note) {
        TableFormatter formatter = new TableFormatter(table);
        List<DisplayColumn> columns = new ArrayList<>();
        for (ColumnSpec spec : formatter.specs) {
            columns.addAll(formatter.formatColumn(spec, spec.isKey() || columns.isEmpty()));
        }
        return new DisplayTable(table.title(), note, columns);
    }

    private List<DisplayColumn> formatColumn(ColumnSpec spec, boolean isKey) {
        Column cells = applyLabels(spec);
        DisplayColumn column = DisplayColumn.of(spec.formatHeading(), cells, isKey);
        if (cells instanceof NumberColumn) {
            return List.of(isKey ? column : shareDecimals(spec, column));
        }
        if (spec.format() == Format.TERM) {
            return List.of(
                    DisplayColumn.of(column.heading(), mapRows(cells, row -> formatExponents(cells.text(row))), isKey));
        }
        if (spec.format() == Format.COUNTRY) {
            IntFunction<String> code =
                    row -> Countries.findName(cells.text(row)).isPresent() ? cells.text(row) : "";
            TextColumn codes = mapRows(cells, code);
            if (!codes.dictionary().isEmpty()) {
                TextColumn names = mapRows(
                        cells, row -> Countries.findName(cells.text(row)).orElse(cells.text(row)));
                return List.of(
                        DisplayColumn.of(column.heading(), names, isKey), DisplayColumn.of("Code", codes, isKey));
            }
        }
        return List.of(column);
    }

    private Column applyLabels(ColumnSpec spec) {
        Column cells = cellsByName.get(spec.name());
        ColumnSpec.Labels labels = spec.labels();
        if (!labels.byRow().isEmpty()) {
            return mapRows(cells, labels.byRow()::get);
        }
        return labels.byCell().isEmpty()
                ? cells
                : mapRows(cells, row -> labels.byCell().getOrDefault(cells.text(row), cells.text(row)));
    }

    private static TextColumn mapRows(Column cells, IntFunction<String> text) {
        return TextColumn.of(
                cells.name(), IntStream.range(0, cells.size()).mapToObj(text).toList());
    }

    private DisplayColumn shareDecimals(ColumnSpec spec, DisplayColumn column) {
        if (spec.format() == Format.ROW_VALUE) {
            List<double[]> columns = findNumbers(cellsByName::get, other -> other.format() == Format.ROW_VALUE);
            return column.withDecimals(row -> Decimals.choose(columns.stream().mapToDouble(values -> values[row])));
        }
        if (!sharesByUnit(spec)) {
            return column;
        }
        OptionalInt decimals = decimalsByUnit.computeIfAbsent(
                spec.unit(),
                unit -> Decimals.choose(
                        findNumbers(
                                        cellsByName::get,
                                        other -> sharesByUnit(other)
                                                && other.unit().equals(unit))
                                .stream()
                                .flatMapToDouble(Arrays::stream)));
        return decimals.isPresent() ? column.withDecimals(_ -> decimals) : column;
    }

    private static boolean sharesByUnit(ColumnSpec spec) {
        return !spec.isKey()
                && (spec.format() == Format.ESTIMATE
                        || spec.format() == Format.DEFAULT && !spec.unit().isEmpty());
    }

    private List<double[]> findNumbers(Function<String, Column> getCells, Predicate<ColumnSpec> isIncluded) {
        return specs.stream()
                .filter(isIncluded)
                .map(spec -> getCells.apply(spec.name()))
                .filter(NumberColumn.class::isInstance)
                .map(column -> ((NumberColumn) column).values())
                .toList();
    }

    /** Converts the integer exponents of a term to superscripts: "temp^2" becomes "temp²". */
    public static String formatExponents(String term) {
        return EXPONENT.matcher(term)
                .replaceAll(exponent -> exponent.group(1)
                        .chars()
                        .mapToObj(digit -> String.valueOf("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(digit))))
                        .collect(Collectors.joining()));
    }
}
