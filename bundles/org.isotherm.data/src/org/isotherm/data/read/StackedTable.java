package org.isotherm.data.read;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** Tables one after another. A column that a part lacks is missing in its rows. */
public final class StackedTable extends FileTable {
    private final List<DataFile> parts;

    public StackedTable(String origin, List<DataFile> parts) {
        super(origin);
        this.parts = parts;
        Map<String, ColumnType> types = new LinkedHashMap<>();
        for (DataFile part : parts) {
            for (ColumnInfo column : part.columns()) {
                String name = types.keySet().stream()
                        .filter(column.name()::equalsIgnoreCase)
                        .findFirst()
                        .orElse(column.name());
                if (types.computeIfAbsent(name, _ -> column.type()) != column.type()) {
                    throw new InputException(origin + " has numbers under '" + name
                            + "' in one sheet and text in another. Add the column to textColumns.");
                }
            }
        }
        List<String> years = types.keySet().stream()
                .filter(name -> name.matches("\\d{4}"))
                .sorted()
                .toList();
        Stream.concat(types.keySet().stream().filter(name -> !years.contains(name)), years.stream())
                .forEach(name -> addColumn(name, types.get(name)));
        parts.getFirst().detected().forEach(each -> found(each.setting(), each.value(), each.isSet()));
        parts.getFirst().decisions().forEach(this::decided);
        parts.stream().flatMap(part -> part.warnings().stream()).distinct().forEach(this::warn);
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> distinct = names.stream().distinct().toList();
        for (int i = 0; i < parts.size(); i++) {
            DataFile part = parts.get(i);
            List<String> own = distinct.stream()
                    .filter(name -> part.find(name).isPresent())
                    .toList();
            part.scan(
                    own.isEmpty() ? part.names().subList(0, 1) : own,
                    progress.part((double) i / parts.size(), (i + 1.0) / parts.size()),
                    batch -> consumer.accept(new Table(distinct.stream()
                            .map(name -> own.contains(name) ? batch.get(name) : blank(name, batch.rowCount()))
                            .toList())));
        }
    }

    private Column blank(String name, int rows) {
        return column(name).type() == ColumnType.NUMBER
                ? new NumberColumn(
                        name,
                        DoubleStream.generate(() -> Double.NaN).limit(rows).toArray())
                : TextColumn.of(name, Collections.nCopies(rows, ""));
    }
}
