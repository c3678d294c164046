package org.isotherm.data.transform;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/**
 * A wide table made long: each row becomes one row for each of some columns, with that column's name and its value.
 * Names that are all years, or all months, become numbers.
 */
public final class LongSource implements TableSource {

    private static final Pattern STUB_AND_YEAR = Pattern.compile("(\\D*)([12]\\d{3})");

    private final TableSource source;
    private final List<String> stacked;
    private final Column keys;
    private final ColumnInfo values;
    private final List<ColumnInfo> columns = new ArrayList<>();

    /** With no columns given, those named by years are stacked. */
    public LongSource(TableSource source, List<String> wide, String namesTo, String valuesTo) {
        this.source = source;
        Map<String, Integer> years = wide.isEmpty() ? YearNames.among(source.names()) : Map.of();
        stacked = wide.isEmpty()
                ? List.copyOf(years.keySet())
                : wide.stream()
                        .map(name -> source.column(name).name())
                        .distinct()
                        .toList();
        if (stacked.isEmpty()) {
            throw new InputException("No column is named by a year. List the columns to stack.");
        }
        values = new ColumnInfo(valuesTo, source.column(stacked.getFirst()).type())
                .withLabel(findCommonText(ColumnInfo::label))
                .withUnit(findCommonText(ColumnInfo::unit));
        Set<String> gone = Set.copyOf(stacked);
        for (ColumnInfo column : source.columns()) {
            if (!gone.contains(column.name())) {
                columns.add(column);
            } else if (column.type() != values.type()) {
                throw new InputException("One of '" + stacked.getFirst() + "' and '" + column.name()
                        + "' holds text and the other numbers, so they cannot be stacked.");
            }
        }
        keys = Set.copyOf(years.values()).size() == stacked.size()
                ? new NumberColumn(
                        namesTo,
                        years.values().stream().mapToDouble(year -> year).toArray())
                : keys(namesTo);
        for (ColumnInfo added : List.of(new ColumnInfo(namesTo, keys.type()), values)) {
            if (find(added.name()).isPresent()) {
                throw new InputException("There is already a column '" + added.name()
                                + "'. Set namesTo and valuesTo to new names.")
                        .withSubject(Subject.ofParameter("namesTo"))
                        .withSubject(Subject.ofParameter("valuesTo"));
            }
            columns.add(added);
        }
    }

    /** Returns the {@code property} that all stacked columns share, or empty text if they differ in it. */
    private String findCommonText(Function<ColumnInfo, String> property) {
        List<String> texts =
                stacked.stream().map(source::column).map(property).distinct().toList();
        return texts.size() == 1 ? texts.getFirst() : "";
    }

    private Column keys(String name) {
        for (ToDoubleFunction<String> reading : List.<ToDoubleFunction<String>>of(
                LongSource::year, LongSource::month, Numbers::parse, this::yearAfterStub)) {
            double[] numbers = stacked.stream().mapToDouble(reading).toArray();
            if (DoubleStream.of(numbers).filter(Double::isFinite).distinct().count() == numbers.length) {
                return new NumberColumn(name, numbers);
            }
        }
        return TextColumn.of(name, stacked);
    }

    private static double year(String name) {
        Matcher year = YearNames.PLAIN.matcher(name);
        return year.matches() ? Integer.parseInt(year.group(1)) : Double.NaN;
    }

    /** Such as gdp1990, where every name has the same stub. */
    private double yearAfterStub(String name) {
        Matcher year = STUB_AND_YEAR.matcher(name);
        return year.matches()
                        && stacked.getFirst().startsWith(year.group(1))
                        && stacked.getFirst().length() == name.length()
                ? Integer.parseInt(year.group(2))
                : Double.NaN;
    }

    private static double month(String name) {
        return Stream.of(Month.values())
                .filter(month -> name.length() >= 3 && month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToDouble(Month::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }

    @Override
    public List<ColumnInfo> columns() {
        return Collections.unmodifiableList(columns);
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> own = names.stream().map(name -> column(name).name()).toList();
        List<String> kept = own.stream()
                .filter(name -> !name.equals(keys.name()) && !name.equals(values.name()))
                .toList();
        List<String> read = own.contains(values.name()) ? stacked : stacked.subList(0, 1);
        int width = stacked.size();
        int slice = Math.max(1, BATCH_ROWS / width);
        source.scan(Stream.concat(kept.stream(), read.stream()).distinct().toList(), progress, batch -> {
            for (int first = 0; first < batch.rowCount(); first += slice) {
                progress.checkCancelled();
                int[] rows = IntStream.range(first, Math.min(batch.rowCount(), first + slice))
                        .flatMap(row -> IntStream.range(0, width).map(_ -> row))
                        .toArray();
                Table part = batch.select(kept)
                        .take(rows)
                        .with(keys.take(IntStream.range(0, rows.length)
                                .map(i -> i % width)
                                .toArray()));
                consumer.accept((own.contains(values.name()) ? part.with(values(batch, rows)) : part).select(names));
            }
        });
    }

    private Column values(Table batch, int[] rows) {
        Column[] wide = stacked.stream().map(batch::get).toArray(Column[]::new);
        IntStream cells = IntStream.range(0, rows.length);
        return values.type() == ColumnType.NUMBER
                ? new NumberColumn(
                        values.name(),
                        cells.mapToDouble(i -> ((NumberColumn) wide[i % wide.length]).values()[rows[i]])
                                .toArray())
                : TextColumn.of(
                        values.name(),
                        cells.mapToObj(i -> wide[i % wide.length].text(rows[i])).toList());
    }
}
