package org.isotherm.ui.session;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isotherm.model.Headings;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;

/** A branch of the study tree. */
public sealed interface StepGroup permits Category, StepGroup.Heading {
    String label();

    List<Step> stepsOf(Study study);

    /** The steps that the study puts under one title. */
    record Heading(String label) implements StepGroup {
        @Override
        public List<Step> stepsOf(Study study) {
            Map<Step, String> headings = Headings.of(study);
            return study.getSteps().stream()
                    .filter(step -> headings.get(step).equals(label))
                    .toList();
        }
    }

    /** A step under no heading stands under its category. */
    static StepGroup of(Study study, Step step) {
        String heading = Headings.of(study).getOrDefault(step, "");
        return heading.isEmpty() ? Category.of(step.eClass()) : new Heading(heading);
    }

    /** Without headings the empty categories are listed too, since they show what can be added. */
    static List<StepGroup> all(Study study) {
        List<Heading> headings = Headings.of(study).values().stream()
                .filter(title -> !title.isEmpty())
                .distinct()
                .map(Heading::new)
                .toList();
        return Stream.<StepGroup>concat(
                        Arrays.stream(Category.values())
                                .filter(category -> headings.isEmpty() && category != Category.OTHERS
                                        || !category.stepsOf(study).isEmpty()),
                        headings.stream())
                .toList();
    }
}
