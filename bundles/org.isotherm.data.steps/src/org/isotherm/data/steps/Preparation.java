package org.isotherm.data.steps;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.data.Finding;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.CheckedDataset.Treatment;
import org.isotherm.data.steps.model.DataPackage;
import org.isotherm.data.steps.model.Derive;
import org.isotherm.data.steps.model.DropAggregates;
import org.isotherm.data.steps.model.Filter;
import org.isotherm.data.steps.model.Join;
import org.isotherm.data.steps.model.Operation;
import org.isotherm.data.steps.model.SeriesOperation;
import org.isotherm.data.steps.model.ToYears;
import org.isotherm.data.steps.model.WideToLong;
import org.isotherm.data.transform.AnnotatedSource;
import org.isotherm.data.transform.AnnualTable;
import org.isotherm.data.transform.DerivedSource;
import org.isotherm.data.transform.FilteredSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.data.transform.JoinedSource;
import org.isotherm.data.transform.LongSource;
import org.isotherm.model.Problems;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.Subjects;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** Applies a dataset's operations in order, and adds to its result what each of them did. */
final class Preparation {
    private final Step step;
    private final StepContext context;
    private final Result.Builder result;
    private final DatasetReport report;
    private final Progress progress;
    private final JoinReport joins;
    private final FormulaChecks formulaChecks;

    /** Repeats an operation, without its checks, on a table whose missing-value codes have been treated. */
    @FunctionalInterface
    private interface Stage {
        TableSource apply(TableSource source, Treatment treatment, Progress progress);
    }

    Preparation(Step step, StepContext context, Result.Builder result, DatasetReport report) {
        this.report = report;
        this.step = step;
        this.context = context;
        this.result = result;
        progress = context.progress().silent();
        joins = new JoinReport(step, result, report);
        formulaChecks = new FormulaChecks(step, report, progress);
    }

    /** Adds the problems that show without any data. */
    static void check(List<Operation> operations, Problems problems) {
        for (Operation operation : operations) {
            if (operation instanceof Derive derive && derive.getFormula() != null) {
                Refusals.note(
                        problems, derive, DataPackage.Literals.DERIVE__FORMULA, () -> new Formula(derive.getFormula()));
            } else if (operation instanceof Filter filter && filter.getCondition() != null) {
                Refusals.note(
                        problems,
                        filter,
                        DataPackage.Literals.FILTER__CONDITION,
                        () -> new Formula(filter.getCondition()));
            } else if (operation instanceof SeriesOperation series) {
                SeriesOperations.checkParameters(series, problems);
            } else if (operation instanceof Join join
                    && !join.getWithKeys().isEmpty()
                    && join.getWithKeys().size() != join.getKeys().size()) {
                problems.add(join, DataPackage.Literals.JOIN__WITH_KEYS, "Give one for each key, or none.");
            } else if (operation instanceof ToYears years
                    && Stream.of(years.getDate(), years.getMonth(), years.getQuarter())
                                    .filter(Objects::nonNull)
                                    .count()
                            > 1) {
                problems.add(years, DataPackage.Literals.TO_YEARS__DATE, "Give only one of date, month and quarter.");
            }
        }
    }

    CheckedDataset applyOperations(List<Operation> operations, CheckedDataset source, ColumnAnnotations annotations) {
        CheckedDataset prepared = annotate(source, annotations, operations);
        for (int i = 0; i < operations.size(); i++) {
            List<Operation> nextOperations = operations.subList(i + 1, operations.size());
            try {
                prepared = applyOperation(operations.get(i), prepared, nextOperations);
            } catch (InputException e) {
                throw locateError(operations.get(i), e);
            }
            prepared = annotate(prepared, annotations, nextOperations);
        }
        return prepared;
    }

    private static CheckedDataset annotate(
            CheckedDataset input, ColumnAnnotations annotations, List<Operation> nextOperations) {
        return new CheckedDataset(
                annotations.attach(input.withoutChecks(), nextOperations), input.getFiles(), input::applyTreatment);
    }

    /** Prefixes the message, and a quick fix for one of the operation's parameters, with the operation's path. */
    private static InputException locateError(Operation operation, InputException error) {
        Diagnostic diagnostic = error.getDiagnostic()
                .withMessage(StudyPaths.of(operation) + ": " + error.getMessage())
                .withSubject(Subjects.ofPart(operation));
        return new InputException(diagnostic
                .fix()
                .filter(fix ->
                        fix.step().isEmpty() && operation.eClass().getEStructuralFeature(fix.parameter()) != null)
                .map(fix -> new QuickFix(
                        fix.step(), StudyPaths.segment(operation) + "." + fix.parameter(), fix.value(), fix.appends()))
                .map(diagnostic::withFix)
                .orElse(diagnostic));
    }

    void addTables() {
        report.addCountTable();
        joins.addTables();
    }

    private CheckedDataset applyOperation(Operation operation, CheckedDataset input, List<Operation> nextOperations) {
        return switch (operation) {
            case Derive derive -> {
                Formula formula = new Formula(derive.getFormula());
                formulaChecks.checkFormula(derive, formula, input, nextOperations);
                yield appendStage(input, (source, _, _) -> new DerivedSource(source, derive.getName(), formula));
            }
            case Filter filter -> {
                Formula condition = new Formula(filter.getCondition());
                formulaChecks.checkFormula(filter, condition, input, nextOperations);
                yield applyFilter(filter, input, condition, "The filter " + filter.getCondition());
            }
            case DropAggregates drop -> {
                String code = Formula.quoteName(input.column(drop.getCode()).name());
                yield applyFilter(
                        drop,
                        input,
                        new Formula("missing(" + code + ") or not(aggregate(" + code + "))"),
                        "Dropping aggregates");
            }
            case WideToLong wide ->
                appendStage(
                        input,
                        (source, _, _) ->
                                new LongSource(source, wide.getColumns(), wide.getNamesTo(), wide.getValuesTo()));
            case ToYears years -> aggregateYears(years, input);
            case SeriesOperation series ->
                appendStage(
                        input,
                        (source, _, stageProgress) -> SeriesOperations.applyOperation(series, source, stageProgress));
            default -> applyJoin((Join) operation, input);
        };
    }

    private CheckedDataset appendStage(CheckedDataset input, Stage stage) {
        return appendStage(
                input, stage.apply(input.withoutChecks(), new Treatment(List.of(), false), progress), List.of(), stage);
    }

    /** {@code output} is the result of {@code stage} on the untreated {@code input}. */
    private static CheckedDataset appendStage(
            CheckedDataset input, TableSource output, List<MonitoredFile> addedFiles, Stage stage) {
        return new CheckedDataset(
                output,
                Stream.concat(input.getFiles().stream(), addedFiles.stream()).toList(),
                (treatment, progress) -> stage.apply(input.applyTreatment(treatment, progress), treatment, progress));
    }

    private CheckedDataset applyFilter(Operation operation, CheckedDataset input, Formula condition, String subject) {
        FilteredSource filtered = new FilteredSource(input.withoutChecks(), condition);
        if (context.wantsDetail()) {
            FilteredSource.RowCounts counts = filtered.countInputAndRetained(progress);
            String text = subject + " keeps " + counts.retained() + " of " + counts.input() + " rows.";
            report.addRowCount(operation, "Retained", counts.retained(), counts.input());
            if (counts.retained() == 0) {
                report.addWarning(operation, "data.empty-filter", text);
            } else {
                result.note(text);
            }
        }
        return appendStage(input, filtered, List.of(), (source, _, _) -> new FilteredSource(source, condition));
    }

    private CheckedDataset aggregateYears(ToYears operation, CheckedDataset input) {
        AnnualTable.Settings settings = new AnnualTable.Settings(
                Optional.ofNullable(operation.getDate()),
                Optional.ofNullable(operation.getYear()),
                Optional.ofNullable(operation.getMonth()),
                Optional.ofNullable(operation.getQuarter()),
                List.copyOf(operation.getBy()),
                List.copyOf(operation.getColumns()),
                AnnualTable.Statistic.valueOf(operation.getStatistic().name()));
        AnnualTable annual = AnnualTable.of(input.withoutChecks(), settings, progress);
        result.note("Each year is the " + operation.getStatistic().getLiteral() + " of its "
                + Finding.word(annual.frequency()) + " values.");
        if (!annual.unfinished().isEmpty()) {
            result.note("These years are incomplete in some column, and have no value there: "
                    + Names.list(annual.unfinished()) + ".");
        }
        return appendStage(
                input,
                AnnotatedSource.copyMetadata(annual.table(), input),
                List.of(),
                (source, _, stageProgress) ->
                        AnnualTable.of(source, settings, stageProgress).table());
    }

    private CheckedDataset applyJoin(Join join, CheckedDataset input) {
        CheckedDataset right = CheckedDataset.of(context.input(join.getWith(), TableSource.class));
        JoinedSource.Settings settings = new JoinBuilder(step, join, result, progress)
                .buildSettings(input.withoutChecks(), right.withoutChecks());
        JoinedSource joined = new JoinedSource(input.withoutChecks(), right.withoutChecks(), settings, progress);
        joins.checkJoin(join, joined, progress);
        return appendStage(
                input,
                joined,
                right.getFiles(),
                (source, treatment, stageProgress) -> new JoinedSource(
                        source, right.applyTreatment(treatment, stageProgress), settings, stageProgress));
    }
}
