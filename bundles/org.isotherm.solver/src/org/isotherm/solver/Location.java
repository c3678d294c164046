package org.isotherm.solver;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.InputException;

/**
 * Where the files of a study are looked for.
 *
 * @param dataFolder looked in before the study's own folder
 * @param known the files that some paths stand for, whatever the directories contain
 */
public record Location(Path studyFolder, Optional<Path> dataFolder, Map<String, Path> known) {
    public static Location of(Path studyFile) {
        return new Location(studyFile.toAbsolutePath().getParent(), Optional.empty(), Map.of());
    }

    public Path resolve(String path) {
        try {
            if (known.containsKey(path)) {
                return known.get(path);
            }
            Path own = studyFolder.resolve(path).normalize();
            return dataFolder
                    .map(folder -> folder.resolve(path).normalize())
                    .filter(file -> Files.exists(file) || !Files.exists(own))
                    .orElse(own);
        } catch (InvalidPathException e) {
            throw new InputException("'" + path + "' is not a valid path: " + e.getReason() + ".", e);
        }
    }

    /** The files that a step names, by the paths as it gives them. */
    public Map<String, Path> files(Step step) {
        Map<String, Path> files = new LinkedHashMap<>();
        Setting.within(step).stream()
                .filter(setting -> setting.parameter().isFile())
                .flatMap(setting -> setting.texts().stream())
                .forEach(path -> files.put(path, resolve(path)));
        return files;
    }
}
