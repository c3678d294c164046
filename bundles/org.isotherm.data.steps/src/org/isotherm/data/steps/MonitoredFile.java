package org.isotherm.data.steps;

import java.util.List;
import java.util.stream.Collectors;
import org.isotherm.data.TableSource;
import org.isotherm.data.missing.CodeDetector;
import org.isotherm.data.missing.CodeMonitor;
import org.isotherm.data.missing.MaskedSource;
import org.isotherm.data.missing.MissingCode;
import org.isotherm.data.missing.UndefinedCells;
import org.isotherm.data.steps.CheckedDataset.Treatment;
import org.isotherm.data.steps.model.DataPackage;
import org.isotherm.data.steps.model.DataTable;
import org.isotherm.data.transform.FilteredSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;

/** The file of {@code dataset}, with the undeclared missing-value codes that its scans have detected so far. */
record MonitoredFile(DataTable dataset, CodeMonitor monitor) {
    /** A column of a file, by its exact name, and its undeclared codes. */
    record CodedColumn(MonitoredFile file, String name, List<MissingCode> codes) {
        String describeCodes(Progress progress) {
            DataTable dataset = file.dataset;
            return "In " + (dataset.getFile() == null ? "the typed-in rows" : dataset.getFile()) + " of the dataset '"
                    + dataset.getName() + "', " + file.monitor.describeCodes(name, codes, progress)
                    + ". To read a code as missing, add it to missing, as in " + formatEntry(codes.getFirst()) + ".";
        }

        void reject(Progress progress) {
            Plausibility.rejectUnlessConfirmed(file.dataset, name, describeCodes(progress), createFix());
        }

        /** Returns the fix that declares the first code as missing. */
        QuickFix createFix() {
            return QuickFix.append(DataPackage.Literals.DATA_TABLE__MISSING.getName(), formatEntry(codes.getFirst()))
                    .inStep(file.dataset.getName());
        }

        /** A code such as -1 or 9999 may be data in another column, so its entry names this column. */
        private String formatEntry(MissingCode code) {
            return (code.value() < 0 && CodeDetector.isSentinel(code) ? "" : name + "=") + code.formatValue();
        }
    }

    /** Returns the file's table, ready for the dataset's operations. */
    CheckedDataset toDataset() {
        return new CheckedDataset(monitor, List.of(this), (treatment, _) -> applyTreatment(treatment));
    }

    /** Omits the columns that the dataset lists under {@code confirmed}. */
    List<CodedColumn> findCodedColumns() {
        return monitor.getCodes().entrySet().stream()
                .filter(entry -> !Plausibility.isConfirmed(dataset, entry.getKey()))
                .map(entry -> new CodedColumn(this, entry.getKey(), entry.getValue()))
                .toList();
    }

    private TableSource applyTreatment(Treatment treatment) {
        List<CodedColumn> columns = treatment.columns().stream()
                .filter(column -> column.file == this)
                .toList();
        // An undefined cell is already NaN, so only a number in its position shows whether it is used.
        TableSource substituted = new UndefinedCells(
                monitor,
                columns.stream()
                        .filter(column -> column.codes.stream().anyMatch(MissingCode::isUndefined))
                        .map(CodedColumn::name)
                        .collect(Collectors.toSet()));
        if (!treatment.dropsRows()) {
            return new MaskedSource(
                    substituted,
                    name -> columns.stream()
                            .filter(column -> column.name.equals(name))
                            .flatMap(column -> column.codes.stream()
                                    .filter(code -> !code.isUndefined())
                                    .map(code -> Numbers.exact(code.value())))
                            .toList());
        }
        TableSource remaining = substituted;
        for (CodedColumn column : columns) {
            String reference = Formula.quoteName(column.name);
            String values = column.codes.stream()
                    .map(code -> Numbers.exact(code.isUndefined() ? UndefinedCells.SUBSTITUTE : code.value()))
                    .collect(Collectors.joining(", "));
            remaining = new FilteredSource(
                    remaining, new Formula("missing(" + reference + ") or not(in(" + reference + ", " + values + "))"));
        }
        return remaining;
    }
}
