package org.isotherm.solver.analysis;

import java.util.List;
import org.isotherm.model.StudyPaths;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.solver.module.StepContext;

/** A headline quantity that an analysis follows, with its value in the study as it stands. */
record Target(String step, Quantity base) {
    static List<Target> of(List<String> paths, StepContext context) {
        return paths.stream()
                .distinct()
                .map(path -> {
                    String step = StudyPaths.stepName(path);
                    try {
                        return new Target(
                                step,
                                context.result(step)
                                        .quantity(path.substring(Math.min(path.length(), step.length() + 1))));
                    } catch (InputException e) {
                        throw new InputException(
                                        "'" + path + "' must have the form step.quantity. " + e.getMessage(), e)
                                .withSubject(Subject.ofInput(StudyPaths.stepName(path)));
                    }
                })
                .toList();
    }

    String path() {
        return step + "." + base.name();
    }

    String label() {
        return base.label() + " (" + step + ")";
    }

    String axis() {
        return base.unit().isEmpty() ? base.label() : base.formatDatedUnit();
    }

    /** Returns the definition as the note of an analysis's table, or empty if there is none. */
    String describeBase() {
        return base.definition().isEmpty() ? "" : label() + " at the study's own values: " + base.definition();
    }

    /** Declares a column of its values. */
    ColumnSpec declareColumn(String name, String heading) {
        return ColumnSpec.of(name, heading).withUnitOf(base).withFormat(ColumnSpec.Format.ESTIMATE);
    }

    /** What to call its files and quantities among those of these targets. */
    String nameAmong(List<Target> targets) {
        return (targets.stream()
                                        .filter(other -> other.base.name().equals(base.name()))
                                        .count()
                                > 1
                        ? step + "_"
                        : "")
                + base.name().replaceAll("[^\\p{L}\\p{N}_-]", "_");
    }
}
