package org.isotherm.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a small table row by row, for results. A column whose first cell is a {@link Number} is numeric. */
public final class TableBuilder {
    private final List<String> names;
    private final List<Object[]> rows = new ArrayList<>();

    public TableBuilder(String... names) {
        this.names = List.of(names);
    }

    public TableBuilder row(Object... cells) {
        if (cells.length != names.size()) {
            throw new IllegalArgumentException("A row needs one cell for each of " + names + ".");
        }
        rows.add(cells);
        return this;
    }

    public Table build() {
        return new Table(IntStream.range(0, names.size()).mapToObj(this::column).toList());
    }

    private Column column(int index) {
        if (!rows.isEmpty() && rows.getFirst()[index] instanceof Number) {
            return new NumberColumn(
                    names.get(index),
                    rows.stream()
                            .mapToDouble(row -> ((Number) row[index]).doubleValue())
                            .toArray());
        }
        return TextColumn.of(
                names.get(index),
                rows.stream().map(row -> row[index].toString()).toList());
    }
}
