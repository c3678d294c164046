package org.isotherm.data;

import java.nio.DoubleBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** Columns of equal length, in memory. */
public final class Table implements TableSource {
    private final Map<String, Column> byName = new LinkedHashMap<>();
    private final int rowCount;

    public Table(List<? extends Column> columns) {
        rowCount = columns.isEmpty() ? 0 : columns.getFirst().size();
        for (Column column : columns) {
            if (column.size() != rowCount) {
                throw new IllegalArgumentException("Column " + column.name() + " differs in length from the first.");
            }
            if (byName.put(column.name(), column) != null) {
                throw new InputException("Two columns are named '" + column.name() + "'. Rename one of them.");
            }
        }
    }

    public static Table of(Column... columns) {
        return new Table(List.of(columns));
    }

    /** The rows of all parts, one part after another. Every part has the columns of the layout. */
    public static Table stack(List<ColumnInfo> layout, List<Table> parts) {
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        return new Table(layout.stream().map(info -> stackColumn(info, parts)).toList());
    }

    private static Column stackColumn(ColumnInfo info, List<Table> parts) {
        if (info.type() == ColumnType.NUMBER) {
            DoubleBuffer values = DoubleBuffer.allocate(
                    parts.stream().mapToInt(Table::rowCount).sum());
            parts.forEach(part -> values.put(part.numbers(info.name())));
            return new NumberColumn(info.name(), values.array());
        }
        TextColumn.Builder text = new TextColumn.Builder();
        for (Table part : parts) {
            Column column = part.get(info.name());
            for (int row = 0; row < column.size(); row++) {
                text.add(column.text(row));
            }
        }
        return text.build(info.name());
    }

    public int rowCount() {
        return rowCount;
    }

    public List<Column> content() {
        return List.copyOf(byName.values());
    }

    public Column get(String name) {
        Column exact = byName.get(name);
        return exact != null ? exact : byName.get(column(name).name());
    }

    /** The values of a numeric column: the array itself, not a copy. */
    public double[] numbers(String name) {
        if (get(name) instanceof NumberColumn numbers) {
            return numbers.values();
        }
        String example = ((TextColumn) get(name))
                .dictionary().stream()
                        .filter(text -> text.length() < 60)
                        .findFirst()
                        .map(text -> ", such as '" + text + "'")
                        .orElse("");
        throw new InputException("Column '" + name + "' holds text" + example + ", but numbers are needed here.");
    }

    /** This table with one more column, or with that column in place of its namesake. */
    public Table with(Column column) {
        Map<String, Column> columns = new LinkedHashMap<>(byName);
        columns.put(find(column.name()).map(ColumnInfo::name).orElse(column.name()), column);
        return new Table(List.copyOf(columns.values()));
    }

    public Table select(List<String> names) {
        return new Table(
                names.stream().distinct().map(name -> get(name).named(name)).toList());
    }

    /** These rows, in this order; a row of -1 is all missing. */
    public Table take(int[] rows) {
        return new Table(
                byName.values().stream().map(column -> column.take(rows)).toList());
    }

    @Override
    public List<ColumnInfo> columns() {
        return byName.values().stream()
                .map(column -> new ColumnInfo(column.name(), column.type()))
                .toList();
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        progress.checkCancelled();
        consumer.accept(select(names));
    }
}
