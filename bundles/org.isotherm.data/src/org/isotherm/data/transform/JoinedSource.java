package org.isotherm.data.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Countries;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/**
 * The rows of the left table, with the columns of the right row that has the same keys. Keys must be unique on the
 * right, so rows never multiply. A right column whose name is taken gets a prefix. The right table is held in memory.
 */
public final class JoinedSource implements TableSource {
    public static final int MOST_LISTED = 10_000;
    /** Bounds the memory for the unmatched values of each key of the left table. */
    public static final int MAX_UNMATCHED_VALUES = 200_000;

    private final TableSource left;
    private final TableSource right;
    private final Settings settings;
    private final Map<List<Object>, Integer> rightRows = new LinkedHashMap<>();
    private final Map<String, String> countryCodes = new ConcurrentHashMap<>();
    private final Column[] rightKeys;
    private final Map<String, String> rightNames = new HashMap<>();
    private final List<ColumnInfo> columns;

    /**
     * How to join.
     *
     * @param rightName what messages call the right table; with an underscore it is also the prefix
     * @param rightKeys the right table's names for the keys
     * @param countryKey the one of {@code keys} that holds countries, which then match in any spelling or code
     * @param leftCountryNames the country of each code of the left table; empty unless its codes are not ISO's
     * @param rightCountryNames the same for the right table
     */
    public record Settings(
            String rightName,
            List<String> keys,
            List<String> rightKeys,
            boolean dropUnmatched,
            Optional<String> countryKey,
            Map<String, String> leftCountryNames,
            Map<String, String> rightCountryNames) {
        public Settings(
                String rightName,
                List<String> keys,
                List<String> rightKeys,
                boolean dropUnmatched,
                Optional<String> countryKey) {
            this(rightName, keys, rightKeys, dropUnmatched, countryKey, Map.of(), Map.of());
        }

        public Settings withCountryNames(Map<String, String> leftNames, Map<String, String> rightNames) {
            return new Settings(rightName, keys, rightKeys, dropUnmatched, countryKey, leftNames, rightNames);
        }

        public Settings(String rightName, List<String> keys, List<String> rightKeys, boolean dropUnmatched) {
            this(rightName, keys, rightKeys, dropUnmatched, Optional.empty());
        }

        boolean holdsCountries(int key) {
            return countryKey.filter(keys.get(key)::equalsIgnoreCase).isPresent();
        }

        public Settings {
            keys = List.copyOf(keys);
            rightKeys = List.copyOf(rightKeys);
            if (keys.isEmpty() || keys.size() != rightKeys.size()) {
                throw new InputException("A join needs at least one key, and as many on one side as on the other.");
            }
            if (countryKey.isPresent() && keys.stream().noneMatch(countryKey.get()::equalsIgnoreCase)) {
                throw new InputException("countryKey must be one of the keys: " + Names.list(keys) + ".");
            }
        }
    }

    /**
     * The keys without a match. Each list of keys is cut off at {@link #MOST_LISTED}.
     *
     * @param rowCount the number of rows of the left table, of which {@code leftRows} have no match
     * @param keyValues for each key column that has any, the values that occur on one side only
     */
    public record Unmatched(
            long rowCount,
            long leftRows,
            long rightRows,
            List<String> leftKeys,
            List<String> rightKeys,
            List<LoneValues> keyValues) {}

    public JoinedSource(TableSource left, TableSource right, Settings settings, Progress progress) {
        this.left = left;
        this.right = right;
        this.settings = settings;
        List<ColumnInfo> all = new ArrayList<>(left.columns());
        List<ColumnInfo> added = new ArrayList<>(right.columns());
        for (int i = 0; i < settings.keys.size(); i++) {
            ColumnInfo key = right.column(settings.rightKeys.get(i));
            if (left.column(settings.keys.get(i)).type() != key.type() && !settings.holdsCountries(i)) {
                throw new InputException(
                        "The key '" + settings.keys.get(i)
                                + "' holds numbers in one table and text in the other. Set textColumns, or derive a key with number(...); if it holds countries, set countryKey.");
            }
            added.remove(key);
        }
        Map<String, String> joinedNames = new HashMap<>();
        for (ColumnInfo column : added) {
            String name = left.find(column.name()).isPresent()
                    ? settings.rightName.replace('-', '_') + "_" + column.name()
                    : column.name();
            if (left.find(name).isPresent() || rightNames.put(name, column.name()) != null) {
                throw new InputException(
                        "The join would make a second column '" + name + "'. Rename the dataset or the column.");
            }
            joinedNames.put(column.name(), name);
        }
        added.forEach(column -> all.add(column.mapNames(name -> joinedNames.getOrDefault(name, name))));
        columns = List.copyOf(all);
        rightKeys = keyColumns(right.load(settings.rightKeys, progress), settings.rightKeys);
        for (int row = 0; row < rightKeys[0].size(); row++) {
            List<Object> key = matchedKey(rightKeys, row, settings.rightCountryNames);
            if (!key.contains("") && rightRows.put(key, row) != null) {
                throw new InputException("'" + settings.rightName + "' has more than one row for "
                        + String.join(", ", settings.rightKeys) + " = " + text(key(rightKeys, row))
                        + ", so the join would multiply rows. Add a key, or remove the duplicate.");
            }
        }
    }

    /** Scans the left table's keys once, in memory that does not grow with its rows. */
    public Unmatched findUnmatched(Progress progress) {
        BitSet matchedRightRows = new BitSet();
        Set<String> unmatchedKeys = new LinkedHashSet<>();
        long[] counts = new long[2];
        List<LoneValues.Collector> collectors = IntStream.range(0, rightKeys.length)
                .mapToObj(j -> new LoneValues.Collector(
                        rightKeys[j],
                        text -> settings.holdsCountries(j) ? resolveCountry(text, settings.leftCountryNames) : text,
                        text -> settings.holdsCountries(j) ? resolveCountry(text, settings.rightCountryNames) : text))
                .toList();
        left.scan(settings.keys, progress, batch -> {
            Column[] keys = keyColumns(batch, settings.keys);
            int[] partners = partners(batch);
            counts[0] += partners.length;
            for (int row = 0; row < partners.length; row++) {
                if (partners[row] < 0) {
                    counts[1]++;
                    if (unmatchedKeys.size() < MOST_LISTED) {
                        unmatchedKeys.add(text(key(keys, row)));
                    }
                } else if (matchedRightRows.get(partners[row])) {
                    continue;
                } else {
                    matchedRightRows.set(partners[row]);
                }
                for (int j = 0; j < keys.length; j++) {
                    collectors.get(j).addLeftValue(keys[j].text(row));
                }
            }
        });
        return new Unmatched(
                counts[0],
                counts[1],
                rightRows.size() - matchedRightRows.cardinality(),
                List.copyOf(unmatchedKeys),
                rightRows.values().stream()
                        .filter(row -> !matchedRightRows.get(row))
                        .limit(MOST_LISTED)
                        .map(row -> text(key(rightKeys, row)))
                        .toList(),
                IntStream.range(0, rightKeys.length)
                        .mapToObj(j -> collectors
                                .get(j)
                                .build(
                                        settings.keys.get(j),
                                        left.column(settings.keys.get(j)).type()))
                        .filter(values ->
                                !values.left().isEmpty() || !values.right().isEmpty())
                        .toList());
    }

    /** A name that is no known country, such as World, matches only itself. So does a code that has no name. */
    private String resolveCountry(String text, Map<String, String> namesByCode) {
        if (!namesByCode.isEmpty() && !namesByCode.containsKey(text)) {
            return text;
        }
        return countryCodes.computeIfAbsent(
                namesByCode.getOrDefault(text, text),
                name -> Countries.code(name).orElse(name));
    }

    private List<Object> matchedKey(Column[] keyColumns, int row, Map<String, String> countryNames) {
        List<Object> key = key(keyColumns, row);
        for (int j = 0; j < keyColumns.length; j++) {
            if (settings.holdsCountries(j)) {
                key.set(j, resolveCountry(keyColumns[j].text(row), countryNames));
            }
        }
        return key;
    }

    @Override
    public List<ColumnInfo> columns() {
        return columns;
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> wanted =
                names.stream().map(this::rightName).filter(Objects::nonNull).toList();
        if (wanted.isEmpty() && !settings.dropUnmatched) {
            left.scan(names, progress, consumer);
            return;
        }
        Table fromRight = right.load(wanted, progress.silent());
        List<String> fromLeft = Stream.concat(
                        settings.keys.stream(), names.stream().filter(name -> rightName(name) == null))
                .distinct()
                .toList();
        left.scan(fromLeft, progress, batch -> {
            int[] rows = partners(batch);
            Table joined = new Table(names.stream()
                    .distinct()
                    .map(name -> rightName(name) == null
                            ? batch.get(name)
                            : fromRight.get(rightName(name)).take(rows).named(name))
                    .toList());
            consumer.accept(
                    settings.dropUnmatched
                            ? joined.take(IntStream.range(0, rows.length)
                                    .filter(row -> rows[row] >= 0)
                                    .toArray())
                            : joined);
        });
    }

    private int[] partners(Table batch) {
        Column[] keys = keyColumns(batch, settings.keys);
        return IntStream.range(0, batch.rowCount())
                .map(row -> rightRows.getOrDefault(matchedKey(keys, row, settings.leftCountryNames), -1))
                .toArray();
    }

    private String rightName(String name) {
        return rightNames.get(column(name).name());
    }

    private static Column[] keyColumns(Table table, List<String> names) {
        return names.stream().map(table::get).toArray(Column[]::new);
    }

    /** A missing part is empty text. Adding zero makes -0 equal 0. */
    private static List<Object> key(Column[] columns, int row) {
        Object[] parts = new Object[columns.length];
        for (int j = 0; j < parts.length; j++) {
            parts[j] = columns[j] instanceof NumberColumn numbers && !numbers.isMissing(row)
                    ? Double.valueOf(numbers.values()[row] + 0.0)
                    : columns[j].text(row);
        }
        return Arrays.asList(parts);
    }

    private static String text(List<Object> key) {
        return key.stream()
                .map(part -> part instanceof Double number
                        ? Numbers.exact(number)
                        : part.equals("") ? "(missing)" : part.toString())
                .collect(Collectors.joining(", "));
    }
}
