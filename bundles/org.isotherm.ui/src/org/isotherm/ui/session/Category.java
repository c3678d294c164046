package org.isotherm.ui.session;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.Headings;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyPackage;

/** What a step is for. */
public enum Category implements StepGroup {
    DATASETS(StudyPackage.Literals.DATASET),
    ESTIMATIONS(StudyPackage.Literals.ESTIMATION),
    ASSUMPTIONS(StudyPackage.Literals.ASSUMPTION),
    SCENARIOS(StudyPackage.Literals.SCENARIO),
    ANALYSES(StudyPackage.Literals.ANALYSIS),
    OTHERS(StudyPackage.Literals.STEP);

    private final EClass type;

    Category(EClass type) {
        this.type = type;
    }

    public static Category of(EClass stepType) {
        return Arrays.stream(values())
                .filter(category -> category.type.isSuperTypeOf(stepType))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    public String icon() {
        return this == OTHERS ? "absent" : type.getName().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<Step> stepsOf(Study study) {
        Map<Step, String> headings = Headings.of(study);
        return study.getSteps().stream()
                .filter(step -> of(step.eClass()) == this && headings.get(step).isEmpty())
                .toList();
    }
}
