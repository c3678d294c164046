package org.isotherm.data.transform;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;

/** The rows of {@code source} under {@code columns}, which differ from its own only in label, unit and origin. */
public record AnnotatedSource(TableSource source, List<ColumnInfo> columns) implements TableSource {
    /** Applies {@code change} to the metadata of the column {@code name}. */
    public static AnnotatedSource of(TableSource source, String name, UnaryOperator<ColumnInfo> change) {
        ColumnInfo target = source.column(name);
        return new AnnotatedSource(
                source instanceof AnnotatedSource(TableSource inner, var _) ? inner : source,
                source.columns().stream()
                        .map(column -> column.equals(target) ? change.apply(column) : column)
                        .toList());
    }

    /** Gives each column of {@code table} the metadata of the column of {@code template} with its name, if any. */
    public static AnnotatedSource copyMetadata(TableSource table, TableSource template) {
        return new AnnotatedSource(
                table,
                table.columns().stream()
                        .map(column -> template.find(column.name())
                                .filter(match -> match.type() == column.type())
                                .map(match -> match.withName(column.name()))
                                .orElse(column))
                        .toList());
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        source.scan(names, progress, consumer);
    }

    @Override
    public Table load(List<String> names, Progress progress) {
        return source.load(names, progress);
    }
}
