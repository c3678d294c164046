package org.isotherm.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Problem;
import org.isotherm.model.Problems;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;

/** A private copy of a study as it stood at one moment, with the problems and the fingerprint of each step. */
public final class Plan {
    private final Catalog catalog;
    private final Study study;
    private final Location location;
    private final StepGraph graph;
    private final List<Problem> problems;
    private final List<Problem> warnings;
    private final Map<String, String> fileStamps = new HashMap<>();
    private final Fingerprints fingerprints;
    private final Map<String, Step> originals = new HashMap<>();

    /** Call it on the thread that edits the study. The plan itself may then be read by any. */
    public Plan(Catalog catalog, Study original, Location location) {
        this.catalog = catalog;
        this.location = location;
        study = EcoreUtil.copy(original);
        graph = new StepGraph(study);
        Problems found = new Problems();
        problems = catalog.validate(study, found);
        warnings = found.warnings();
        original.getSteps().forEach(step -> originals.putIfAbsent(StudyPaths.segment(step), step));
        graph.names().forEach(name -> fileStamps.put(name, fileStamp(name)));
        fingerprints = new Fingerprints(graph, name -> fileStamps.get(name) + problems(name));
    }

    private String fileStamp(String name) {
        try {
            StringBuilder stamp = new StringBuilder();
            for (Path file : location.files(graph.step(name)).values()) {
                stamp.append(FileStamps.compute(filesRead(name, file))).append('\n');
            }
            return stamp.toString();
        } catch (IOException | InputException e) {
            // The step reports the failure when it runs.
            return e.toString();
        }
    }

    /** The files that a step reads when one of its parameters names this file or folder. */
    public List<Path> filesRead(String step, Path named) {
        if (!Files.isDirectory(named)) {
            return List.of(named);
        }
        return catalog.kindOf(graph.step(step))
                .map(kind -> kind.filesReadIn(named))
                .orElse(List.of());
    }

    /** The step that this one was copied from. It stays the same object through edits, renaming and undo. */
    public Step original(String step) {
        return originals.get(step);
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The copy, which nobody may change. */
    public Study study() {
        return study;
    }

    public Location location() {
        return location;
    }

    public StepGraph graph() {
        return graph;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** What is probably a mistake, but stops no run. */
    public List<Problem> warnings() {
        return warnings;
    }

    public List<Problem> problems(String step) {
        return problems.stream().filter(problem -> problem.step().equals(step)).toList();
    }

    /** Changes when a step's parameters, its files or anything upstream of it changes, but not with names of steps. */
    public String fingerprint(String step) {
        return fingerprints.of(step);
    }

    /**
     * Throws if a file of this step or one upstream has changed since the plan was made, since datasets are read
     * lazily.
     */
    public void checkFilesUnchanged(String step) {
        for (String name : graph.withUpstream(List.of(step))) {
            if (!fileStamps.get(name).equals(fileStamp(name))) {
                throw new InputException("The file of '" + name + "' changed or vanished during the run. Run again.");
            }
        }
    }

    /** Whether any step's file has changed since the plan was made. */
    public boolean hasChangedFiles() {
        return graph.names().stream().anyMatch(name -> !fileStamps.get(name).equals(fileStamp(name)));
    }
}
