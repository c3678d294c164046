package org.isotherm.data.transform;

import java.util.List;
import java.util.function.Consumer;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;

/** Some of a table's columns. */
public record SelectedSource(TableSource source, List<String> names) implements TableSource {
    public SelectedSource {
        names = names.stream()
                .map(name -> source.column(name).name())
                .distinct()
                .toList();
    }

    @Override
    public List<ColumnInfo> columns() {
        return names.stream().map(source::column).toList();
    }

    @Override
    public void scan(List<String> wanted, Progress progress, Consumer<Table> consumer) {
        wanted.forEach(this::column);
        source.scan(wanted, progress, consumer);
    }
}
