package org.isotherm.data.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.MonitoredFile.CodedColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/**
 * A dataset's table, which rejects a scan whose columns depend on an undeclared missing-value code.
 *
 * <p>The files detect codes while their rows stream, so ordinary data need no further pass. If a file has a code, the
 * operations are rerun with that code missing, and again without its rows. The code is harmless if either run gives the
 * same requested columns: then they do not use it, or a filter removes it. This holds for every kind of operation.
 */
final class CheckedDataset implements TableSource {
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final TableSource table;
    private final List<MonitoredFile> files;
    private final BiFunction<Treatment, Progress, TableSource> rebuild;
    private final Set<String> verifiedColumns = ConcurrentHashMap.newKeySet();

    /** Makes the codes of {@code columns} missing or, with {@code dropsRows}, removes the rows that contain them. */
    record Treatment(List<CodedColumn> columns, boolean dropsRows) {}

    /**
     * Wraps {@code table}, which reads {@code files}.
     *
     * @param rebuild computes the same table from treated files
     */
    CheckedDataset(TableSource table, List<MonitoredFile> files, BiFunction<Treatment, Progress, TableSource> rebuild) {
        this.table = table;
        this.files = files.stream().distinct().toList();
        this.rebuild = rebuild;
    }

    /** Wraps a table that another kind of step computed, unless {@code source} is already checked. */
    static CheckedDataset of(TableSource source) {
        return source instanceof CheckedDataset checked
                ? checked
                : new CheckedDataset(source, List.of(), (_, _) -> source);
    }

    List<MonitoredFile> getFiles() {
        return files;
    }

    TableSource applyTreatment(Treatment treatment, Progress progress) {
        return treatment.columns.stream().anyMatch(column -> files.contains(column.file()))
                ? rebuild.apply(treatment, progress)
                : table;
    }

    @Override
    public TableSource withoutChecks() {
        return table;
    }

    @Override
    public List<ColumnInfo> columns() {
        return table.columns();
    }

    @Override
    public Optional<ColumnInfo> find(String name) {
        return table.find(name);
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        table.scan(names, progress, consumer);
        rejectCodes(names, progress.silent());
    }

    /** The columns {@code names} must have been scanned in full, so that the files know their codes. */
    void rejectCodes(List<String> names, Progress progress) {
        List<String> unverified = names.stream()
                .filter(name -> !verifiedColumns.contains(name))
                .distinct()
                .toList();
        findUsedCodes(unverified, 1, progress).forEach(column -> column.reject(progress));
        verifiedColumns.addAll(unverified);
    }

    /**
     * Returns at most {@code maxCount} unconfirmed columns of the files whose codes affect the columns {@code names}.
     */
    List<CodedColumn> findUsedCodes(List<String> names, int maxCount, Progress progress) {
        List<CodedColumn> candidates =
                files.stream().flatMap(file -> file.findCodedColumns().stream()).toList();
        if (candidates.isEmpty() || names.isEmpty()) {
            return List.of();
        }
        long[] hashes = computeHashes(table, names, progress);
        List<CodedColumn> used = new ArrayList<>();
        if (candidates.size() == 1 || changesColumns(new Treatment(candidates, false), names, hashes, progress)) {
            for (CodedColumn candidate : candidates) {
                if (used.size() < maxCount
                        && changesColumns(new Treatment(List.of(candidate), false), names, hashes, progress)
                        && changesColumns(new Treatment(List.of(candidate), true), names, hashes, progress)) {
                    used.add(candidate);
                }
            }
        }
        return used;
    }

    private boolean changesColumns(Treatment treatment, List<String> names, long[] hashes, Progress progress) {
        try {
            return !Arrays.equals(hashes, computeHashes(applyTreatment(treatment, progress), names, progress));
        } catch (InputException _) {
            // An operation cannot do without the value, as when the code is a year, so it used the code.
            return true;
        }
    }

    /** Returns an order-sensitive hash of each column, which does not depend on the batch boundaries. */
    private static long[] computeHashes(TableSource source, List<String> names, Progress progress) {
        long[] hashes = new long[names.size()];
        source.scan(names, progress, batch -> {
            for (int j = 0; j < hashes.length; j++) {
                Column column = batch.get(names.get(j));
                for (int row = 0; row < column.size(); row++) {
                    long bits = column instanceof NumberColumn numbers
                            ? Double.doubleToLongBits(numbers.values()[row])
                            : column.text(row).hashCode();
                    hashes[j] = Long.rotateLeft((hashes[j] + bits + 1) * HASH_MULTIPLIER, Integer.SIZE - 1);
                }
            }
        });
        return hashes;
    }
}
