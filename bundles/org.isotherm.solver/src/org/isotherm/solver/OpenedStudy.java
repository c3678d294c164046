package org.isotherm.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isotherm.model.IneffectiveSettings;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.TemporaryFolder;
import org.isotherm.solver.module.Example;

/**
 * A study read from a file or from {@code example:NAME}, for programs that run it once. Close it to remove the
 * example's copy.
 */
public final class OpenedStudy implements AutoCloseable {
    private final Catalog catalog;
    private final Path file;
    private final Study study;
    private final TemporaryFolder copy;
    private final List<Setting> initiallyIneffective;
    private final Map<String, List<Setting>> assignedByPath = new LinkedHashMap<>();
    private final Map<String, Path> assignedFiles = new HashMap<>();
    private Optional<Path> dataFolder = Optional.empty();

    public OpenedStudy(Catalog catalog, String source) {
        this.catalog = catalog;
        if (source.startsWith(Example.PREFIX)) {
            Example example = catalog.example(source.substring(Example.PREFIX.length()));
            copy = TemporaryFolder.create();
            file = example.copyTo(copy.path());
        } else {
            copy = null;
            file = Path.of(source);
        }
        study = catalog.format().load(file);
        initiallyIneffective = IneffectiveSettings.find(study);
    }

    public Study study() {
        return study;
    }

    /** The file's name without its ending. */
    public String name() {
        return file.getFileName().toString().replaceFirst("\\.study$", "");
    }

    /** Looks for data files in this folder first. */
    public OpenedStudy withData(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("The data folder " + folder + " does not exist. Check the path.");
        }
        dataFolder = Optional.of(folder.toAbsolutePath());
        return this;
    }

    /** Applies {@code PATH=VALUE}. A file's path is taken as relative to the working folder. */
    public OpenedStudy set(String assignment) {
        String[] sides = assignment.split("=", 2);
        if (sides.length < 2) {
            throw new InputException("'" + assignment + "' must have the form step.parameter=value.");
        }
        String path = sides[0].strip();
        assignedByPath.put(path, StudyPaths.resolve(study, path));
        for (Setting setting : assignedByPath.get(path)) {
            setting.set(
                    setting.parameter().isFile() && !sides[1].isBlank() ? registerFile(setting, sides[1]) : sides[1]);
        }
        return this;
    }

    /**
     * Returns the text under which the study names a file that is relative to the working directory. It stays relative,
     * because it appears in the report, and gains a prefix if another setting uses the same text for another file.
     */
    private String registerFile(Setting target, String path) {
        boolean isAmbiguous = !assignedFiles.containsKey(path)
                && !Path.of(path).isAbsolute()
                && Setting.within(study).stream()
                        .anyMatch(other -> !other.equals(target)
                                && other.parameter().isFile()
                                && other.texts().contains(path));
        if (isAmbiguous) {
            return registerFile(target, "./" + path);
        }
        assignedFiles.put(path, Path.of(path).toAbsolutePath().normalize());
        return path;
    }

    /**
     * Resets the settings that the assignments have made ineffective, such as the study's {@code lead} after
     * {@code filter} was changed, and the ineffective matches of a path with a wildcard.
     *
     * @return the paths of the reset settings that the study file had specified
     * @throws InputException if an assignment of a default value has no effect. Validation reports any other value
     */
    public List<String> resetSuperseded() {
        Set<Setting> assigned = new HashSet<>();
        assignedByPath.forEach((path, matches) -> {
            assigned.addAll(matches);
            Optional<String> reason = IneffectiveSettings.explainIfAllIneffective(matches);
            if (reason.isEmpty()) {
                matches.stream().filter(setting -> !setting.isEffective()).forEach(Setting::reset);
            } else if (!matches.getFirst().isSpecified()
                    && !matches.getFirst().text().isEmpty()
                    && !initiallyIneffective.contains(matches.getFirst())) {
                throw new InputException(path + ": " + reason.get());
            }
        });
        List<Setting> superseded = IneffectiveSettings.find(study).stream()
                .filter(setting -> !assigned.contains(setting) && !initiallyIneffective.contains(setting))
                .toList();
        superseded.forEach(Setting::reset);
        return superseded.stream().map(Setting::path).toList();
    }

    public Plan plan() {
        resetSuperseded();
        return new Plan(
                catalog, study, new Location(file.toAbsolutePath().getParent(), dataFolder, Map.copyOf(assignedFiles)));
    }

    @Override
    public void close() {
        if (copy != null) {
            copy.close();
        }
    }
}
