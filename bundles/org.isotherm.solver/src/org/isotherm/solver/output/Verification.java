package org.isotherm.solver.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isotherm.model.IneffectiveSettings;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyMigration;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.TemporaryFolder;
import org.isotherm.numerics.Workers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ResultTable;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.Digests;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;

/**
 * Repeats the run that an output directory records, and compares its tables. Figures and the report are only checked
 * against their recorded hashes, since their drawing depends on the machine's fonts.
 *
 * @param differences empty when everything matches
 * @param largestRounding among the tables that match; empty if they are identical
 */
public record Verification(
        int inputCount, int tableCount, List<String> differences, Optional<Rounding> largestRounding) {
    /** A cell that differs within the tolerance, by {@code relativeDifference} of its magnitude. */
    public record Rounding(String file, long line, String column, double relativeDifference) {}

    public static Verification of(Path directory, Catalog catalog, Optional<Path> dataDirectory, Workers workers) {
        RunRecord record = RunRecord.read(directory);
        try (TemporaryFolder temporary = TemporaryFolder.create()) {
            Study study = catalog.format().read(record.study(), "The study in " + RunRecord.FILE_NAME);
            // Validation now rejects these settings, but they had no effect on the recorded run.
            IneffectiveSettings.find(study).forEach(Setting::reset);
            RecordedInputs inputs = new RecordedInputs(record, directory, dataDirectory);
            Plan plan = new Plan(catalog, study, inputs.locate(catalog, temporary.path()));
            Run run = new Solver(workers)
                    .start(
                            plan,
                            record.steps().stream()
                                    .map(RunRecord.StepRecord::name)
                                    .toList(),
                            new RunListener() {})
                    .await();
            Path repeated = temporary.path().resolve("repeated");
            OutputFolder.save(run, record.source(), repeated, Formats.USUAL, Progress.NONE);
            Comparer comparer = new Comparer(run, directory, repeated);
            comparer.differences.addAll(inputs.findChanges(plan));
            record.steps().forEach(comparer::compareStatus);
            record.outputs().forEach(comparer::compareOutput);
            comparer.addCorrections();
            return new Verification(
                    record.inputs().size(),
                    comparer.tableCount,
                    comparer.differences,
                    comparer.roundings.stream().max(Comparator.comparingDouble(Rounding::relativeDifference)));
        }
    }

    /** Accumulates the findings of one verification. */
    private static final class Comparer {
        private final Run run;
        private final Path storedDirectory;
        private final Path repeatedDirectory;
        private final Map<String, ResultTable> tablesByPath = new HashMap<>();
        private final List<String> differences = new ArrayList<>();
        private final List<Rounding> roundings = new ArrayList<>();
        private final Set<String> changedSteps = new HashSet<>();
        private int tableCount;

        Comparer(Run run, Path storedDirectory, Path repeatedDirectory) {
            this.run = run;
            this.storedDirectory = storedDirectory;
            this.repeatedDirectory = repeatedDirectory;
            tablesByPath.put("summary.csv", RunReport.of(run, "").summary());
            for (String step : run.steps()) {
                run.outcome(step)
                        .result()
                        .ifPresent(result -> result.tables()
                                .forEach(table -> tablesByPath.put(step + "/" + table.name() + ".csv", table)));
            }
        }

        void compareStatus(RunRecord.StepRecord step) {
            Outcome outcome = run.outcome(step.name());
            if (!step.status().equals(outcome.status().word())) {
                addChangedResult(
                        step.name(),
                        ("Step '" + step.name() + "' ended as " + step.status() + ", and now as "
                                        + outcome.status().word() + ". " + outcome.message())
                                .strip());
            }
        }

        void compareOutput(RunRecord.Output output) {
            Path stored = resolveWithin(storedDirectory, output);
            String subject = "Result " + output.path() + " ";
            if (!Files.exists(stored)) {
                differences.add(subject + "is missing.");
            } else if (!Digests.ofFile(stored).equals(output.sha256())) {
                differences.add(subject + "has changed since the run.");
            } else if (output.path().endsWith(".csv")) {
                tableCount++;
                switch (compareTable(stored, resolveWithin(repeatedDirectory, output), output.path())) {
                    case TableComparison.Different(String reason) ->
                        addChangedResult(output.path().split("/")[0], subject + reason);
                    case TableComparison.WithinRounding(TableComparison.CellDifference cell) ->
                        roundings.add(
                                new Rounding(output.path(), cell.line(), cell.column(), cell.relativeDifference()));
                    case TableComparison.Identical _ -> {}
                }
            }
        }

        private TableComparison.Verdict compareTable(Path stored, Path repeated, String path) {
            try {
                if (!Files.exists(repeated)) {
                    return new TableComparison.Different("is not produced any more.");
                }
                if (Files.mismatch(stored, repeated) < 0) {
                    return new TableComparison.Identical();
                }
                // A CSV file that a step attaches itself has no declarations.
                ResultTable table = tablesByPath.get(path);
                return new TableComparison(
                                stored,
                                repeated,
                                column ->
                                        table == null ? ColumnSpec.of(column, column, "") : table.getColumnSpec(column))
                        .compare();
            } catch (IOException e) {
                throw InputException.ofFile("read", stored, e);
            }
        }

        private void addChangedResult(String step, String difference) {
            changedSteps.add(step);
            differences.add(difference);
        }

        /** Names the corrections since the run in each step where a difference starts. */
        void addCorrections() {
            StepGraph graph = run.plan().graph();
            List<String> origins = run.steps().stream()
                    .filter(step -> changedSteps.contains(step)
                            && changedSteps.stream()
                                    .noneMatch(other -> !other.equals(step) && graph.needs(step, other)))
                    .toList();
            for (String origin : origins) {
                // An input may pass on a corrected value that none of its own tables shows.
                Stream.concat(Stream.of(origin), graph.inputs(origin).stream())
                        .map(step -> StudyMigration.findCorrections(graph.step(step)))
                        .filter(corrections -> !corrections.isEmpty())
                        .findFirst()
                        .ifPresent(corrections ->
                                differences.add("Isotherm has been corrected since the run, which can change '" + origin
                                        + "'. " + String.join(" ", corrections)));
            }
        }

        private static Path resolveWithin(Path directory, RunRecord.Output output) {
            Path file = directory.resolve(output.path()).normalize();
            if (!file.toAbsolutePath()
                    .normalize()
                    .startsWith(directory.toAbsolutePath().normalize())) {
                throw new InputException(
                        RunRecord.FILE_NAME + " lists " + output.path() + ", which is outside its directory.");
            }
            return file;
        }
    }
}
