package org.isotherm.solver.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.Digests;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.module.Example;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The content of {@code run.json}: enough to repeat a run. Random keys are parameters, so they are among the settings.
 *
 * @param study the whole study as it ran, with every {@code --set} applied
 * @param outputs the files that the run wrote, relative to the output folder
 */
public record RunRecord(
        int format,
        String source,
        Map<String, String> versions,
        List<StepRecord> steps,
        List<Input> inputs,
        List<Output> outputs,
        String study) {
    public static final String FILE_NAME = "run.json";

    private static final int FORMAT = 1;

    /** How a step ended, and every parameter by its path, defaults included. */
    public record StepRecord(String name, String status, String message, Map<String, String> settings) {}

    /**
     * A data file: its path as the study gives it, and where that led from the output folder, which is empty for an
     * example's own data.
     */
    public record Input(String step, String path, String location, String sha256) {}

    /** A file in the output folder. */
    public record Output(String path, String sha256) {}

    static RunRecord of(Run run, String source, Path folder, List<Output> outputs) {
        Plan plan = run.plan();
        Map<String, String> versions = new TreeMap<>(Map.of("java", System.getProperty("java.version")));
        addVersion(RunRecord.class, versions);
        PathRedaction redaction = new PathRedaction(plan);
        List<StepRecord> steps = new ArrayList<>();
        List<Input> inputs = new ArrayList<>();
        for (String name : run.steps()) {
            Step step = plan.graph().step(name);
            Outcome outcome = run.outcome(name);
            Map<String, String> settings = new LinkedHashMap<>();
            Setting.within(step).forEach(setting -> settings.put(setting.path(), setting.text()));
            steps.add(new StepRecord(name, outcome.status().word(), redaction.apply(outcome.message()), settings));
            if (outcome.result().isPresent()) {
                addVersion(step.getClass(), versions);
                plan.location()
                        .files(step)
                        .forEach((path, file) -> inputs.add(new Input(
                                name,
                                path,
                                isExampleData(source, plan, file)
                                        ? ""
                                        : locateInput(folder, file, !new File(source).isAbsolute()),
                                Digests.ofFiles(file, plan.filesRead(name, file)))));
                plan.checkFilesUnchanged(name);
            }
        }
        return new RunRecord(
                FORMAT,
                source.startsWith(Example.PREFIX) || !new File(source).isAbsolute()
                        ? source
                        : seenFrom(folder, Path.of(source)),
                versions,
                steps,
                inputs,
                outputs,
                StudyFormat.write(plan.study()));
    }

    /**
     * Returns the path of an input from the output directory. If that path passes through the root or the home
     * directory, it is an absolute path in disguise. A file that the user named relatively is then recorded relative to
     * the working directory.
     */
    private static String locateInput(Path outputDirectory, Path file, boolean isSpecifiedRelatively) {
        Path workingDirectory = Path.of("").toAbsolutePath();
        Path output = outputDirectory.toAbsolutePath().normalize();
        Path home = Path.of(System.getProperty("user.home"));
        boolean revealsAbsolutePath = !output.startsWith(file.getRoot().resolve(file.getName(0)))
                || file.startsWith(home) && !output.startsWith(home);
        return isSpecifiedRelatively && revealsAbsolutePath && file.startsWith(workingDirectory)
                ? seenFrom(workingDirectory, file)
                : seenFrom(outputDirectory, file);
    }

    /** Relative to the output folder, which keeps the folders above both out of the record. */
    private static String seenFrom(Path folder, Path file) {
        try {
            Path base = folder.toRealPath();
            Path target = file.toAbsolutePath().getParent().toRealPath().resolve(file.getFileName());
            return base.getRoot().equals(target.getRoot())
                    ? base.relativize(target).toString().replace(File.separatorChar, '/')
                    : target.toString();
        } catch (IOException _) {
            return file.toString();
        }
    }

    private static boolean isExampleData(String source, Plan plan, Path file) {
        return source.startsWith(Example.PREFIX)
                && file.startsWith(plan.location().studyFolder());
    }

    private static void addVersion(Class<?> member, Map<String, String> versions) {
        Bundle bundle = FrameworkUtil.getBundle(member);
        if (bundle != null) {
            versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
        }
    }

    /** The record in an output folder. */
    public static RunRecord read(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        if (!Files.exists(file) && Publication.isUnfinished(folder)) {
            throw new InputException(
                    "The last run in " + folder
                            + " was stopped while it moved its results into place. Run the study again with this output folder.");
        }
        return readFile(file);
    }

    static RunRecord readFile(Path file) {
        RunRecord found;
        try {
            found = gson().fromJson(Files.readString(file), RunRecord.class);
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        } catch (JsonParseException e) {
            throw new InputException(file + " is damaged, or is not the record of a run.", e);
        }
        if (found != null && found.format > FORMAT) {
            throw new InputException(file + " is from a newer Isotherm. Update Isotherm to read it.");
        }
        if (found == null
                || found.study == null
                || found.steps == null
                || found.inputs == null
                || found.outputs == null) {
            throw new InputException(file + " is not the record of a run.");
        }
        return found;
    }

    String json() {
        return gson().toJson(this) + "\n";
    }

    private static Gson gson() {
        return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    }
}
