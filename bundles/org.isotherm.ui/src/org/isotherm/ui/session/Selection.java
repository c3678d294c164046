package org.isotherm.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;

/** What is selected in a study: steps, parts, groups or the study itself. It follows them through edits. */
public final class Selection {
    private final StudyDocument document;
    private List<Object> elements = List.of();
    private Map<Object, String> paths = Map.of();

    public Selection(StudyDocument document) {
        this.document = document;
    }

    public void set(List<?> selected) {
        elements = List.copyOf(selected);
        paths = new HashMap<>();
        parts().stream().filter(part -> !(part instanceof Study)).forEach(part -> paths.put(part, StudyPaths.of(part)));
    }

    /** What has left the study, as everything does when it is read again, gives way to what now has its path. */
    public void follow() {
        set(elements.stream()
                .flatMap(element -> follow(element).stream())
                .distinct()
                .toList());
    }

    private Optional<?> follow(Object element) {
        Study study = document.study();
        if (element instanceof StepGroup group) {
            return Optional.of(group).filter(StepGroup.all(study)::contains);
        }
        if (element instanceof Study) {
            return Optional.of(study);
        }
        return EcoreUtil.isAncestor(study, (EObject) element)
                ? Optional.of(element)
                : Parts.nearest(study, paths.get(element));
    }

    public List<Object> elements() {
        return elements;
    }

    /** The selected steps and parts, or the study. */
    public List<EObject> parts() {
        return elements.stream()
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .toList();
    }

    /** The steps that are selected or hold a selected part. */
    public List<Step> steps() {
        return parts().stream()
                .flatMap(part -> StudyPaths.stepOf(part).stream())
                .distinct()
                .toList();
    }

    /** As {@link #steps}, with those of selected groups. */
    public List<Step> stepsWithGroups() {
        return Stream.concat(
                        steps().stream(),
                        elements.stream()
                                .filter(StepGroup.class::isInstance)
                                .flatMap(group -> ((StepGroup) group).stepsOf(document.study()).stream()))
                .distinct()
                .toList();
    }

    /** Whether it is steps alone, or parts of one list alone, so that one edit suits it all. */
    public boolean isUniform() {
        return !elements.isEmpty()
                && parts().size() == elements.size()
                && parts().stream().noneMatch(Study.class::isInstance)
                && parts().stream().map(ChildList::holding).distinct().count() == 1;
    }

    /** The paths under which it can be stored. */
    public List<String> paths() {
        return elements.stream().map(paths::get).filter(Objects::nonNull).toList();
    }
}
