package org.isotherm.data.steps.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.Countries;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Quantiles;

/** What the columns of a file's first rows look like. */
record Columns(Table rows) {
    private static final Role TIME =
            new Role("year", "", Role.Kind.ANY, "^(year|yr)$", "year|jahr|ann[eé]e|a[nñ]o", "^(time|date|period|wave)");
    private static final Pattern DATE = Pattern.compile("\\d{4}-(\\d\\d|Q\\d).*");
    private static final int MOST_CELLS = 5_000_000;

    static Columns of(TableSource file, Progress progress) {
        List<Table> batches = new ArrayList<>();
        AtomicLong cells = new AtomicLong();
        try {
            file.scan(file.names(), progress, batch -> {
                batches.add(batch);
                if (cells.addAndGet((long) batch.rowCount() * file.names().size()) > MOST_CELLS) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException _) {
            progress.checkCancelled();
        }
        return new Columns(Table.stack(file.columns(), batches));
    }

    List<String> numeric() {
        return rows.content().stream()
                .filter(column -> column instanceof NumberColumn
                        && present(column).findAny().isPresent())
                .map(Column::name)
                .toList();
    }

    List<String> texts() {
        return rows.content().stream()
                .filter(column -> !(column instanceof NumberColumn))
                .map(Column::name)
                .toList();
    }

    private IntStream present(Column column) {
        return IntStream.range(0, rows.rowCount()).filter(row -> !column.isMissing(row));
    }

    List<String> values(String name) {
        Column column = rows.get(name);
        return present(column).mapToObj(column::text).distinct().toList();
    }

    boolean isDate(String name) {
        return texts().contains(name)
                && !values(name).isEmpty()
                && values(name).stream().allMatch(DATE.asMatchPredicate());
    }

    private boolean isWholeBetween(String name, int least, int most) {
        return Arrays.stream(rows.numbers(name))
                .filter(Double::isFinite)
                .allMatch(value -> value == Math.rint(value) && value >= least && value <= most);
    }

    /** The columns of years or dates, the likeliest first. */
    List<String> times() {
        List<String> possible = rows.names().stream()
                .filter(name -> isDate(name)
                        || numeric().contains(name)
                                && isWholeBetween(name, 1, 2500)
                                && Arrays.stream(rows.numbers(name)).anyMatch(year -> year > 1500))
                .toList();
        return Stream.concat(TIME.fitting(possible).stream(), possible.stream())
                .distinct()
                .toList();
    }

    /** The column of this name that counts the parts of a year. */
    Optional<String> period(String word, int count) {
        return numeric().stream()
                .filter(name -> name.equalsIgnoreCase(word) && isWholeBetween(name, 1, count))
                .findFirst();
    }

    /** The columns in which most values are countries or the world, codes before names. */
    List<String> countries() {
        Function<String, Long> known =
                name -> values(name).stream().filter(Columns::isPlace).count();
        return texts().stream()
                .filter(name -> known.apply(name) * 2 > values(name).size())
                .sorted(Comparator.comparing((String name) -> values(name).stream()
                                        .filter(value -> value.length() == 3)
                                        .count()
                                * 2
                        < values(name).size()))
                .toList();
    }

    /** Returns the numeric columns other than time if most are named by countries, and otherwise none. */
    List<String> findCountryColumns() {
        List<String> candidates = numeric().stream()
                .filter(name -> TIME.fitting(List.of(name)).isEmpty() && !name.matches("(?i)month|quarter|[\\d.]+"))
                .toList();
        long countryCount = candidates.stream().filter(Columns::isPlace).count();
        return countries().isEmpty() && countryCount >= 2 && 2 * countryCount > candidates.size()
                ? candidates
                : List.of();
    }

    /** Returns {@code name} and the value of each constant text column, such as an indicator's name and code. */
    List<String> listDescriptions(String name) {
        return Stream.concat(
                        Stream.of(name),
                        texts().stream()
                                .map(this::values)
                                .filter(values -> values.size() == 1)
                                .map(List::getFirst))
                .toList();
    }

    /** Returns NaN for a column without values. */
    double computeMedian(String name) {
        double[] sorted = Arrays.stream(rows.numbers(name))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : Quantiles.LINEAR.of(sorted, 0.5);
    }

    private static boolean isPlace(String value) {
        return Countries.code(value).isPresent() || isWorld(value);
    }

    static boolean isWorld(String value) {
        return value.matches("(?i)world|WLD|OWID_WRL|global");
    }

    /** Whether no two rows agree in all these columns. */
    boolean isKey(List<String> names) {
        List<Column> key = names.stream().map(rows::get).toList();
        Set<List<String>> seen = new HashSet<>();
        return IntStream.range(0, rows.rowCount())
                .filter(row -> key.stream().noneMatch(column -> column.isMissing(row)))
                .allMatch(row ->
                        seen.add(key.stream().map(column -> column.text(row)).toList()));
    }

    Columns where(String name, String value) {
        Column column = rows.get(name);
        return new Columns(rows.take(
                present(column).filter(row -> column.text(row).equals(value)).toArray()));
    }

    /** The years of the rows that have a value. */
    List<Integer> years(String time, String value) {
        Column years = rows.get(time);
        return present(rows.get(value))
                .filter(row -> !years.isMissing(row))
                .mapToObj(row -> years instanceof NumberColumn numbers
                        ? (int) numbers.values()[row]
                        : Integer.parseInt(years.text(row).substring(0, 4)))
                .distinct()
                .sorted()
                .toList();
    }
}
