package org.isotherm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.study.Named;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;

/** Paths such as {@code step.parameter} and {@code step.child.parameter}, in which {@code *} means every child. */
public final class StudyPaths {
    private StudyPaths() {}

    /** The path of a step or of a part within one. */
    public static String of(EObject part) {
        EObject parent = part.eContainer();
        return parent == null || parent instanceof Study ? segment(part) : of(parent) + "." + segment(part);
    }

    /** A part's name; if it has none, its class and its number among those of that class, such as {@code control2}. */
    public static String segment(EObject part) {
        if (part instanceof Named named
                && named.getName() != null
                && !named.getName().isBlank()) {
            return named.getName();
        }
        if (part.eContainer() != null && !part.eContainingFeature().isMany()) {
            return part.eContainingFeature().getName();
        }
        String type = part.eClass().getName();
        long before = part.eContainer() == null
                ? 0
                : part.eContainer().eContents().stream()
                        .takeWhile(sibling -> sibling != part)
                        .filter(sibling -> sibling.eClass() == part.eClass())
                        .count();
        return Character.toLowerCase(type.charAt(0)) + type.substring(1) + (before + 1);
    }

    /** The first segment of a path. */
    public static String stepName(String path) {
        return path.split("\\.", 2)[0];
    }

    /** The step that is or holds this part. */
    public static Optional<Step> stepOf(EObject part) {
        return part == null || part instanceof Step ? Optional.ofNullable((Step) part) : stepOf(part.eContainer());
    }

    /** The settings that a path names: at least one, or else an {@link InputException}. */
    public static List<Setting> resolve(Study study, String path) {
        List<Setting> found = find(study, path);
        if (found.isEmpty()) {
            throw new InputException("There is no parameter '" + path + "'. " + advice(study, path));
        }
        return found;
    }

    /** The settings that a path names, if any. */
    public static List<Setting> find(Study study, String path) {
        List<Setting> found = new ArrayList<>();
        study.getSteps().forEach(step -> collect(step, path, found));
        return found;
    }

    // Names are matched as prefixes, because that of a region may hold a dot.
    private static void collect(EObject part, String path, List<Setting> found) {
        String prefix = path.startsWith("*.") ? "*." : segment(part) + ".";
        if (path.startsWith(prefix)) {
            String rest = path.substring(prefix.length());
            Parameter.of(part.eClass()).stream()
                    .filter(parameter -> parameter.name().equals(rest))
                    .forEach(parameter -> found.add(new Setting(part, parameter)));
            part.eContents().forEach(child -> collect(child, rest, found));
        }
    }

    private static String advice(Study study, String path) {
        String stepName = stepName(path);
        List<Step> steps = study.getSteps().stream()
                .filter(step -> stepName.equals("*") || stepName.equals(step.getName()))
                .toList();
        if (steps.isEmpty()) {
            return "It must start with the name of a step. "
                    + Names.suggest(
                            stepName,
                            study.getSteps().stream().map(StudyPaths::segment).toList());
        }
        return Names.suggest(
                path,
                steps.stream()
                        .flatMap(step -> Setting.within(step).stream())
                        .map(Setting::path)
                        .toList());
    }
}
