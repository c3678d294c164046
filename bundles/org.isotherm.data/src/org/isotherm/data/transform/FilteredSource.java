package org.isotherm.data.transform;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** The rows of a table where a formula is true. A row where it is missing is left out. */
public record FilteredSource(TableSource source, Formula condition) implements TableSource {
    public FilteredSource {
        if (condition.type(source) != ColumnType.NUMBER) {
            throw new InputException("A filter must be true or false, such as year >= 1960, but this one gives text.");
        }
    }

    @Override
    public List<ColumnInfo> columns() {
        return source.columns();
    }

    /** The numbers of rows before and after a filter. */
    public record RowCounts(long input, long retained) {}

    /** Scans only the columns of the condition. */
    public RowCounts countInputAndRetained(Progress progress) {
        long[] counts = new long[2];
        source.scan(condition.columnsWith(List.of(), source), progress, batch -> {
            counts[0] += batch.rowCount();
            counts[1] += findRetainedRows(batch).length;
        });
        return new RowCounts(counts[0], counts[1]);
    }

    private int[] findRetainedRows(Table batch) {
        double[] truth = ((NumberColumn) condition.evaluate("", batch)).values();
        return IntStream.range(0, truth.length)
                .filter(row -> Math.abs(truth[row]) > 0)
                .toArray();
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        source.scan(condition.columnsWith(names, source), progress, batch -> {
            int[] kept = findRetainedRows(batch);
            if (kept.length > 0) {
                consumer.accept(
                        kept.length == batch.rowCount()
                                ? batch.select(names)
                                : batch.select(names).take(kept));
            }
        });
    }
}
