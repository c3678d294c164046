package org.isotherm.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/**
 * A table that is read on demand. A consumer loads the columns that it needs, or scans them in batches, as often as it
 * likes and from any thread. Names are matched as {@link #column} says, and columns come back under the names asked
 * for.
 */
public interface TableSource {
    /** The rows of a batch, unless a source has a better size of its own. */
    int BATCH_ROWS = 65_536;

    List<ColumnInfo> columns();

    /** Hands these columns to the consumer in row order, one batch at a time. Each batch has its own dictionaries. */
    void scan(List<String> names, Progress progress, Consumer<Table> consumer);

    default Table load(List<String> names, Progress progress) {
        List<String> distinct = names.stream().distinct().toList();
        List<Table> batches = new ArrayList<>();
        scan(distinct, progress, batches::add);
        return Table.stack(
                distinct.stream()
                        .map(name -> new ColumnInfo(name, column(name).type()))
                        .toList(),
                batches);
    }

    default Table loadAll(Progress progress) {
        return load(names(), progress);
    }

    /** Returns the same rows for display only: scans do not reject undeclared missing-value codes. */
    default TableSource withoutChecks() {
        return this;
    }

    /** Scans the first column. */
    default long countRows(Progress progress) {
        long[] rowCount = {0};
        withoutChecks().scan(names().subList(0, 1), progress, batch -> rowCount[0] += batch.rowCount());
        return rowCount[0];
    }

    default List<String> names() {
        return columns().stream().map(ColumnInfo::name).toList();
    }

    /** The column with exactly this name, or else the only one that differs just in case or surrounding spaces. */
    default Optional<ColumnInfo> find(String name) {
        List<ColumnInfo> columns = columns();
        for (ColumnInfo column : columns) {
            if (column.name().equals(name)) {
                return Optional.of(column);
            }
        }
        List<ColumnInfo> alike = columns.stream()
                .filter(column -> column.name().strip().equalsIgnoreCase(name.strip()))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.getFirst()) : Optional.empty();
    }

    /** As {@link #find}, but an absent column is an {@link InputException}. */
    default ColumnInfo column(String name) {
        return find(name)
                .orElseThrow(
                        () -> new InputException("There is no column '" + name + "'. " + Names.suggest(name, names()))
                                .withSubject(Subject.ofColumn(name)));
    }
}
