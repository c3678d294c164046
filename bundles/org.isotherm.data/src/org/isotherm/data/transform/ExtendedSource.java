package org.isotherm.data.transform;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** A table with one more column, whose values are already computed for all of its rows. */
public record ExtendedSource(TableSource source, Column added) implements TableSource {
    public ExtendedSource {
        if (source.find(added.name()).isPresent()) {
            throw new InputException(
                    "The data already have a column '" + added.name() + "'. Give the new one another name.");
        }
    }

    @Override
    public List<ColumnInfo> columns() {
        return Stream.concat(source.columns().stream(), Stream.of(new ColumnInfo(added.name(), added.type())))
                .toList();
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> inherited = names.stream()
                .filter(name -> !column(name).name().equals(added.name()))
                .toList();
        if (inherited.isEmpty()) {
            Table.of(added).scan(names, progress, consumer);
            return;
        }
        AtomicInteger seen = new AtomicInteger();
        source.scan(inherited, progress, batch -> {
            int first = seen.getAndAdd(batch.rowCount());
            consumer.accept(
                    batch.with(added.take(IntStream.range(first, seen.get()).toArray()))
                            .select(names));
        });
    }
}
