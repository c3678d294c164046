package org.isotherm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Subject;

/** Converts between the parts of a study and the {@link Subject}s of diagnostics, which contain no step's name. */
public final class Subjects {
    private Subjects() {}

    public static Subject of(Setting setting) {
        return Subject.ofParameter(getRelativePath(setting.owner(), setting.path()));
    }

    /** {@code part} is contained in a step. Columns and parameters of the same diagnostic are looked up within it. */
    public static Subject ofPart(EObject part) {
        return new Subject.PartPath(getRelativePath(part, StudyPaths.of(part)));
    }

    private static String getRelativePath(EObject part, String path) {
        return StudyPaths.stepOf(part)
                .map(step -> StudyPaths.of(step) + ".")
                .filter(path::startsWith)
                .map(prefix -> path.substring(prefix.length()))
                .orElse(path);
    }

    /** Returns the first part of {@code step} that is among {@code subjects}, or else {@code step}. */
    public static EObject findPart(Step step, List<Subject> subjects) {
        List<EObject> parts = new ArrayList<>();
        step.eAllContents().forEachRemaining(parts::add);
        return subjects.stream()
                .filter(Subject.PartPath.class::isInstance)
                .flatMap(subject -> parts.stream().filter(part -> ofPart(part).equals(subject)))
                .findFirst()
                .orElse(step);
    }

    /** Returns the setting within {@code root} that has this relative path, or else the only one with this name. */
    public static Optional<Setting> findSetting(EObject root, String relativePath) {
        List<Setting> settings = Setting.within(root);
        List<Setting> nameMatches = settings.stream()
                .filter(setting -> setting.parameter().name().equals(relativePath))
                .toList();
        return settings.stream()
                .filter(setting -> of(setting).equals(Subject.ofParameter(relativePath)))
                .findFirst()
                .or(() -> nameMatches.stream().findFirst().filter(_ -> nameMatches.size() == 1));
    }
}
