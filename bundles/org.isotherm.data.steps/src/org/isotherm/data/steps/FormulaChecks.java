package org.isotherm.data.steps;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isotherm.data.Countries;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.model.Derive;
import org.isotherm.data.steps.model.Filter;
import org.isotherm.data.steps.model.Operation;
import org.isotherm.data.transform.CountryCoding;
import org.isotherm.data.transform.FilteredSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.data.transform.UndefinedRows;
import org.isotherm.model.Plausibility;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;

/** Checks the formula of a dataset's operation on every row of its input. */
record FormulaChecks(Step step, DatasetReport report, Progress progress) {
    /** {@code nextOperations} follow {@code operation}; rows that their filters remove anyway are not reported. */
    void checkFormula(Operation operation, Formula formula, CheckedDataset input, List<Operation> nextOperations) {
        TableSource source = input.withoutChecks();
        formula.type(source);
        checkCountries(operation, formula, source);
        TableSource retained = applyNextFilters(operation, source, nextOperations);
        UndefinedRows outsideDomain = UndefinedRows.find(formula, UndefinedRows.Cause.DOMAIN, retained, progress);
        if (outsideDomain.count() > 0) {
            input.rejectCodes(formula.columns(), progress);
            String finding =
                    "The formula " + formula.getText() + " takes the logarithm of a non-positive number, or a root or "
                            + "fractional power of a negative one, " + describeRows(outsideDomain);
            Plausibility.rejectUnlessConfirmed(
                    step,
                    StudyPaths.segment(operation),
                    finding
                            + " Losing rows by their sign biases an estimate. Use a growth rate or an anomaly without a "
                            + "logarithm, or exclude the rows explicitly, as in if(x > 0, ln(x)).");
            report.addWarning(operation, "data.formula-domain", finding);
            report.addRowCount(
                    operation, "Outside the formula's domain", outsideDomain.count(), outsideDomain.rowCount());
        }
        UndefinedRows divisions = UndefinedRows.find(formula, UndefinedRows.Cause.DIVISION, retained, progress);
        if (divisions.count() > 0) {
            report.addWarning(
                    operation,
                    "data.formula-division",
                    "The formula " + formula.getText() + " divides by zero or overflows " + describeRows(divisions));
            report.addRowCount(operation, "Division by zero or overflow", divisions.count(), divisions.rowCount());
        }
    }

    private static String describeRows(UndefinedRows rows) {
        return "in " + rows.count() + " of " + rows.rowCount() + " rows"
                + (rows.firstInputs().isEmpty() ? "" : ", first where " + rows.firstInputs())
                + ". It has no value there.";
    }

    /** Applies the filters among the next row-wise operations that read only unchanged columns of {@code source}. */
    private static TableSource applyNextFilters(Operation current, TableSource source, List<Operation> nextOperations) {
        Set<String> replaced = new HashSet<>();
        TableSource retained = source;
        for (Operation operation :
                Stream.concat(Stream.of(current), nextOperations.stream()).toList()) {
            if (operation instanceof Derive derive) {
                source.find(derive.getName()).ifPresent(column -> replaced.add(column.name()));
            } else if (!(operation instanceof Filter filter)) {
                break;
            } else if (filter != current) {
                Formula condition = new Formula(filter.getCondition());
                if (condition.columns().stream()
                        .allMatch(name -> source.find(name)
                                .filter(column -> !replaced.contains(column.name()))
                                .isPresent())) {
                    retained = new FilteredSource(retained, condition);
                }
            }
        }
        return retained;
    }

    private void checkCountries(Operation operation, Formula formula, TableSource source) {
        for (String column : formula.getCountryColumns()) {
            switch (CountryCoding.detect(source, column, progress)) {
                case CountryCoding.Foreign(var reason, var _) -> rejectForeignCodes(step, column, reason);
                case CountryCoding.Translated(var nameColumn, var _, var _) ->
                    rejectForeignCodes(step, column, "the column '" + nameColumn + "' names other countries");
                case CountryCoding.Standard _, CountryCoding.Unverified _ -> {}
            }
        }
        List<String> unknown = formula.unknownCountries(source, progress);
        if (!unknown.isEmpty()) {
            report.addWarning(
                    operation,
                    "data.unknown-countries",
                    "country() gives no code for " + unknown.size()
                            + (unknown.size() == 1 ? " name: " : " names: ")
                            + Names.list(unknown.stream()
                                    .sorted(Comparator.comparing(
                                            name -> Countries.meanings(name).isEmpty()))
                                    .map(name -> "'" + name + "'"
                                            + (Countries.meanings(name).isEmpty()
                                                    ? ""
                                                    : " (which may be " + String.join(" or ", Countries.meanings(name))
                                                            + ")"))
                                    .toList())
                            + ".");
        }
    }

    static void rejectForeignCodes(Step step, String column, String reason) {
        Plausibility.rejectUnlessConfirmed(step, column, describeForeignCodes(column, reason));
    }

    static String describeForeignCodes(String column, String reason) {
        return "Column '" + column + "' does not contain ISO 3166 codes: " + reason
                + ". Read as ISO codes, they would identify the wrong countries. Use a column of names or three-letter codes.";
    }
}
