package org.isotherm.data.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.model.Derive;
import org.isotherm.data.steps.model.Operation;
import org.isotherm.data.transform.AnnotatedSource;

/**
 * A dataset's {@code labels} and {@code units}. An entry describes the last column of its name. It is attached as soon
 * as that column exists, so the operations that follow propagate it.
 */
final class ColumnAnnotations {
    private record Entry(String column, UnaryOperator<ColumnInfo> change, boolean isRequired) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Entry> attached = new HashSet<>();

    /** Each item has the form {@code column=text}. A label may name a column of a downstream step. */
    ColumnAnnotations(List<String> labels, List<String> units) {
        for (String item : labels) {
            String[] sides = item.split("=", 2);
            entries.add(new Entry(sides[0].strip(), column -> column.withLabel(sides[1].strip()), false));
        }
        for (String item : units) {
            String[] sides = item.split("=", 2);
            entries.add(new Entry(sides[0].strip(), column -> column.withUnit(sides[1].strip()), true));
        }
    }

    /** Annotates the columns of {@code source} that none of {@code remainingOperations} replaces. */
    TableSource attach(TableSource source, List<Operation> remainingOperations) {
        TableSource annotated = source;
        for (Entry entry : entries) {
            boolean isReplaced = remainingOperations.stream()
                    .anyMatch(operation ->
                            operation instanceof Derive derive && entry.column.equalsIgnoreCase(derive.getName()));
            boolean isDue = remainingOperations.isEmpty() && entry.isRequired && !attached.contains(entry);
            if (isDue || !isReplaced && source.find(entry.column).isPresent()) {
                annotated = AnnotatedSource.of(annotated, entry.column, entry.change);
                attached.add(entry);
            }
        }
        return annotated;
    }
}
