package org.isotherm.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.isotherm.numerics.Progress;

/** A table with the rows and column metadata of {@link #source}, whose values are mapped one batch at a time. */
public interface ColumnMappingSource extends TableSource {
    TableSource source();

    /** {@code column} has the name that was requested, which may differ from {@code exactName} in case or spaces. */
    Column mapColumn(Column column, String exactName);

    @Override
    default List<ColumnInfo> columns() {
        return source().columns();
    }

    @Override
    default Optional<ColumnInfo> find(String name) {
        return source().find(name);
    }

    @Override
    default void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        source().scan(
                        names,
                        progress,
                        batch -> consumer.accept(new Table(batch.content().stream()
                                .map(column ->
                                        mapColumn(column, column(column.name()).name()))
                                .toList())));
    }
}
