package org.isotherm.data.steps;

import java.nio.file.Path;
import java.util.Optional;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.steps.model.Operation;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.Subjects;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;

/**
 * Adds the warnings about a dataset's rows to its result, and tabulates the counts that its messages quote. The
 * subjects of each warning identify the dataset, so that a report never merges the counts of two datasets into one
 * caveat.
 */
final class DatasetReport {
    private final Step step;
    private final Optional<Path> file;
    private final Result.Builder result;
    private final TableBuilder counts = new TableBuilder("operation", "condition", "count", "total");
    private boolean hasCounts;

    /** {@code file} is empty for typed-in rows. */
    DatasetReport(Step step, Optional<Path> file, Result.Builder result) {
        this.step = step;
        this.file = file;
        this.result = result;
    }

    /** For a warning that depends only on the file, which all datasets that read it may share. */
    void addFileWarning(Diagnostic warning) {
        result.warning(warning.withSubject(file.map(Subject::ofFile).orElseGet(() -> Subject.ofInput(step.getName()))));
    }

    /** For a warning that depends on the dataset's parameters or operations. */
    void addWarning(Diagnostic warning) {
        addFileWarning(file.isEmpty() ? warning : warning.withSubject(Subject.ofInput(step.getName())));
    }

    void addWarning(Operation operation, String code, String message) {
        addWarning(Diagnostic.of(code, message).withSubject(Subjects.ofPart(operation)));
    }

    /** Records that {@code count} of {@code total} rows meet {@code condition} in {@code operation}. */
    void addRowCount(Operation operation, String condition, long count, double total) {
        counts.row(StudyPaths.segment(operation), condition, count, total);
        hasCounts = true;
    }

    void addCountTable() {
        if (hasCounts) {
            result.table(
                    "row-counts",
                    "Rows that the operations affect",
                    counts.build(),
                    ColumnSpec.ofKey("operation", "Operation"),
                    ColumnSpec.of("condition", "Rows", ColumnSpec.Role.DESCRIPTION),
                    ColumnSpec.of("count", "Count"),
                    ColumnSpec.of("total", "Out of"));
        }
    }
}
