package org.isotherm.solver.recipe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.TableSource;
import org.isotherm.model.FilePaths;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.Location;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;

/**
 * An ordinary study, with the guesses behind it. Its files have absolute paths.
 *
 * @param preparation what is done to each file, a sentence each
 * @param firstUser the first step that uses the prepared data, whose sample is shown
 */
public record Proposal(Study study, List<Choice> choices, List<String> preparation, String firstUser) {
    /** The prepared rows, and what the first step that uses them makes of them. */
    public record Sample(Optional<TableSource> rows, List<Note> notes) {}

    /** Throws an {@link InputException} unless the study is valid and its data can be prepared. */
    public Sample sample(Catalog catalog, Workers workers, Progress progress) {
        Plan plan =
                new Plan(catalog, study, Location.of(Path.of("proposal.study").toAbsolutePath()));
        if (!plan.problems().isEmpty()) {
            throw new InputException(plan.problems().getFirst().toString());
        }
        Solver solver = new Solver(workers);
        List<String> inputs = plan.graph().inputs(firstUser);
        Run run = solver.start(plan, inputs, new RunListener() {
                    @Override
                    public void progressed(String step, double fraction, String activity) {
                        progress.checkCancelled();
                    }
                })
                .await();
        progress.checkCancelled();
        List<Note> notes = new ArrayList<>();
        for (String step : run.steps()) {
            Outcome outcome = run.outcome(step);
            outcome.result().orElseThrow(() -> new InputException(step + ": " + outcome.message())).notes().stream()
                    .filter(note -> note.level() == Note.Level.WARNING)
                    .forEach(notes::add);
        }
        solver.preview(plan, firstUser, progress).ifPresent(preview -> notes.addAll(0, preview.notes()));
        return new Sample(
                inputs.stream()
                        .flatMap(input -> solver.currentResult(plan, input).stream())
                        .flatMap(result -> result.value(TableSource.class).stream())
                        .map(TableSource::withoutChecks)
                        .findFirst()
                        .map(rows -> UsedColumnsFirst.of(rows, plan.graph().step(firstUser))),
                notes.stream().distinct().toList());
    }

    /** Writes the study as a new file, which names its data relatively where they are near. */
    public Path save(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file)) {
            throw new InputException(file + " already exists. Choose another folder.");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.ofFile("create", folder, e);
        }
        Study copy = EcoreUtil.copy(study);
        FilePaths.rewrite(copy, path -> FilePaths.from(folder, Path.of(path)));
        StudyFormat.save(copy, file);
        return file;
    }
}
