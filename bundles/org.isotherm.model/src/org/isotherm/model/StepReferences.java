package org.isotherm.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** Finds the parameters that must change when steps are renamed. */
public final class StepReferences {
    private StepReferences() {}

    /** The new value of each setting within a part that refers to a renamed step; {@code names} maps old to new. */
    public static Map<Setting, Object> renamed(EObject part, Map<String, String> names) {
        Map<Setting, Object> changes = new LinkedHashMap<>();
        for (Setting setting : Setting.within(part)) {
            if (setting.parameter().inputType().isPresent()
                    || setting.parameter().isPath()) {
                List<String> values = setting.texts().stream()
                        .map(text -> renamed(text, names))
                        .toList();
                if (!values.equals(setting.texts())) {
                    changes.put(setting, setting.parameter().attribute().isMany() ? values : values.getFirst());
                }
            }
        }
        return changes;
    }

    private static String renamed(String reference, Map<String, String> names) {
        String step = StudyPaths.stepName(reference);
        return names.getOrDefault(step, step) + reference.substring(step.length());
    }
}
