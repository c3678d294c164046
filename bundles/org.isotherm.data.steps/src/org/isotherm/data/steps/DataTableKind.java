package org.isotherm.data.steps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Aggregates;
import org.isotherm.data.Caveat;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnSummary;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.DataFiles;
import org.isotherm.data.FileOrigin;
import org.isotherm.data.Finding;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.data.missing.CodeMonitor;
import org.isotherm.data.steps.model.DataPackage;
import org.isotherm.data.steps.model.DataTable;
import org.isotherm.data.steps.model.Derive;
import org.isotherm.data.transform.AnnotatedSource;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Reads a table and applies its operations. */
final class DataTableKind implements StepKind<DataTable> {
    private static final int LONGEST_LABEL = 48;
    private static final int MAX_CODE_WARNINGS = 5;
    private static final String WORLD_BANK_CODE = "Country Code";

    @Override
    public EClass type() {
        return DataPackage.Literals.DATA_TABLE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(TableSource.class);
    }

    @Override
    public void check(DataTable step, Problems problems) {
        if ((step.getFile() == null) == step.getRows().isEmpty()) {
            problems.add(step, DataPackage.Literals.DATA_TABLE__FILE, "Give either a file or typed-in rows.");
        }
        if (!step.getRows().isEmpty()) {
            OptionalFileCheck.rejectOptional(step, problems);
        }
        Refusals.note(
                problems,
                step,
                DataPackage.Literals.DATA_TABLE__ENCODING,
                () -> ReadOptions.builder().encoding(step.getEncoding()));
        Refusals.note(
                problems,
                step,
                DataPackage.Literals.DATA_TABLE__SEPARATOR,
                () -> ReadOptions.builder().separator(step.getSeparator()));
        step.getLabels().stream()
                .filter(line -> !line.contains("="))
                .forEach(line -> problems.add(
                        step,
                        DataPackage.Literals.DATA_TABLE__LABELS,
                        "The label '" + line + "' must have the form column=Words."));
        step.getUnits().stream()
                .filter(entry -> !entry.contains("="))
                .forEach(entry -> problems.add(
                        step,
                        DataPackage.Literals.DATA_TABLE__UNITS,
                        "The entry '" + entry + "' of units must have the form column=unit."));
        Preparation.check(step.getOperations(), problems);
    }

    @Override
    public List<Path> filesReadIn(Path folder) {
        return DataFiles.filesIn(folder);
    }

    @Override
    public Optional<Result> preview(DataTable step, StepContext context) {
        if (step.isOptional() && step.getFile() != null && !Files.exists(context.file(step.getFile()))) {
            return Optional.empty();
        }
        DataFile file = open(step, context);
        Result.Builder result = Result.builder();
        file.decisions().forEach(decision -> result.note(decision.text()));
        return Optional.of(result.build()).filter(preview -> !preview.notes().isEmpty());
    }

    private static DataFile open(DataTable step, StepContext context) {
        if (step.getFile() == null) {
            return CsvTable.ofText(String.join("\n", step.getRows()), "The typed-in rows", Overrides.of(step));
        }
        Path file = context.file(step.getFile());
        try {
            return DataFiles.open(
                    file,
                    Overrides.of(step),
                    context.workers(),
                    context.progress().part(0, 0.2));
        } catch (InputException e) {
            // An error with a fix marks the fix's parameter.
            throw e.getDiagnostic().fix().isPresent() ? e : e.withSubject(Subject.ofFile(file));
        }
    }

    @Override
    public Result run(DataTable step, StepContext context) {
        DataFile file = open(step, context);
        boolean small = step.getFile() == null || DataFiles.isSmall(context.file(step.getFile()));
        boolean summarise = context.wantsDetail() && (small || step.isSummariseLarge());
        Result.Builder result = Result.builder();
        DatasetReport report =
                new DatasetReport(step, Optional.ofNullable(step.getFile()).map(context::file), result);
        file.warnings().forEach(report::addFileWarning);
        Preparation preparation = new Preparation(step, context, result, report);
        CheckedDataset source = preparation.applyOperations(
                step.getOperations(),
                attachDescriptions(new MonitoredFile(step, new CodeMonitor(file)).toDataset(), file),
                new ColumnAnnotations(step.getLabels(), step.getUnits()));
        checkCaveats(step, file, source.withoutChecks(), context, report);
        if (summarise) {
            List<ColumnSummary> summaries =
                    ColumnSummary.of(source.withoutChecks(), context.progress().part(0.2, 1));
            Progress silent = context.progress().silent();
            source.findUsedCodes(source.names(), MAX_CODE_WARNINGS, silent)
                    .forEach(column -> report.addWarning(Diagnostic.of(
                                    "data.undeclared-missing-code",
                                    column.describeCodes(silent) + " Until then, a step that uses it fails.")
                            .withSubject(Subject.ofParameter("missing"))
                            .withSubject(Subject.ofColumn(column.name()))
                            .withFix(column.createFix())));
            result.table(DatasetTables.declareSummary(ColumnSummary.table(summaries), source));
            if (summaries.stream().allMatch(column -> column.present() == 0)) {
                report.addWarning(Diagnostic.of(
                        "data.empty-table",
                        "The table is empty. Check the lines that are read, and any filter or join."));
            }
        } else if (context.wantsDetail()) {
            TableBuilder columns = new TableBuilder("column", "type");
            source.columns().forEach(column -> columns.row(column.name(), Finding.word(column.type())));
            result.table(DatasetTables.declareSummary(columns.build(), source))
                    .note(
                            "The file is large, so its rows are checked as later steps read them. Set summariseLarge for the statistics of its columns.");
        }
        if (context.wantsDetail()) {
            result.table(DatasetTables.tabulateFindings("How the file is read", file.detected()));
            if (!file.decisions().isEmpty()) {
                result.table(DatasetTables.tabulateDecisions(file.decisions()));
            }
            Table labels = file.labels();
            if (labels.rowCount() > 0) {
                result.table(DatasetTables.declareLabels(labels));
            }
            preparation.addTables();
        }
        if (step.getFile() != null && step.getOperations().isEmpty()) {
            result.value(new FileOrigin(step.getFile()));
        }
        return result.value(source).build();
    }

    private static void checkCaveats(
            DataTable step, DataFile file, TableSource table, StepContext context, DatasetReport report) {
        for (Caveat caveat : file.getCaveats()) {
            if (caveat.kind() == Caveat.Kind.HUNDREDTHS) {
                if (step.getOperations().stream().noneMatch(Derive.class::isInstance)) {
                    Plausibility.rejectUnlessConfirmed(
                            step, "file", caveat.text() + " Add a derived column that does so.");
                }
                report.addFileWarning(Diagnostic.of("data.hundredths", caveat.text()));
            }
        }
        // The operations may have removed the aggregates, and a large file's sample may not have shown them.
        if (context.wantsDetail()
                && table.find(WORLD_BANK_CODE)
                        .filter(column -> column.type() == ColumnType.TEXT)
                        .isPresent()) {
            Set<String> codes = new HashSet<>();
            table.scan(
                    List.of(WORLD_BANK_CODE),
                    context.progress().silent(),
                    batch -> IntStream.range(0, batch.rowCount())
                            .mapToObj(batch.get(WORLD_BANK_CODE)::text)
                            .forEach(codes::add));
            long aggregateCount = codes.stream().filter(Aggregates::contains).count();
            if (aggregateCount > 0 && aggregateCount < codes.size()) {
                report.addWarning(
                        Diagnostic.of(
                                "data.aggregates",
                                "The table has " + aggregateCount + (aggregateCount == 1 ? " aggregate" : " aggregates")
                                        + ", such as regions or World, among its countries. DropAggregates keeps them out of a panel."));
            }
        }
    }

    private static CheckedDataset attachDescriptions(CheckedDataset dataset, DataFile file) {
        List<ColumnInfo> columns = file.columns().stream()
                .map(column -> column.withLabel(shortened(file.description(column.name()))))
                .toList();
        return columns.equals(file.columns())
                ? dataset
                : new CheckedDataset(
                        new AnnotatedSource(dataset.withoutChecks(), columns),
                        dataset.getFiles(),
                        dataset::applyTreatment);
    }

    /** Without the clauses at its end that no axis has room for. */
    private static String shortened(String label) {
        return label.length() > LONGEST_LABEL && label.contains(", ")
                ? shortened(label.substring(0, label.lastIndexOf(", ")))
                : label;
    }
}
