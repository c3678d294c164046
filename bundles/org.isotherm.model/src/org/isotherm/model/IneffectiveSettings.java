package org.isotherm.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Finds the parameters and parts that are specified although their {@link Condition} is not met. */
public final class IneffectiveSettings {
    private IneffectiveSettings() {}

    /** Returns the settings within {@code root} whose values differ from their defaults and have no effect. */
    public static List<Setting> find(EObject root) {
        return Setting.within(root).stream()
                .filter(setting -> setting.isSpecified() && !setting.isEffective())
                .toList();
    }

    /** Adds an error for each such parameter or part within {@code part}, since its value would be ignored. */
    static void report(EObject part, Problems problems) {
        for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
            if (part.eIsSet(feature)) {
                Condition.unmet(part, feature)
                        .ifPresent(condition -> problems.add(
                                part,
                                feature,
                                describe(feature, condition),
                                createFixes(part, feature, condition).stream().findFirst()));
            }
        }
        part.eContents().forEach(child -> report(child, problems));
    }

    /** For the settings that one path matches: the reason why changing them has no effect, if that is so for all. */
    public static Optional<String> explainIfAllIneffective(List<Setting> matches) {
        Setting first = matches.getFirst();
        EAttribute attribute = first.parameter().attribute();
        return Condition.unmet(first.owner(), attribute)
                .filter(_ -> matches.stream().noneMatch(Setting::isEffective))
                .map(condition -> describe(attribute, condition));
    }

    /** Returns the fix of {@code problem}, followed by its alternative if the problem is an ineffective setting. */
    public static List<Fix> listFixes(Problem problem) {
        return problem.feature()
                .flatMap(feature -> Condition.unmet(problem.owner(), feature)
                        .map(condition -> createFixes(problem.owner(), feature, condition)))
                .filter(fixes -> fixes.stream().findFirst().equals(problem.fix()))
                .orElseGet(() -> problem.fix().stream().toList());
    }

    /** Returns the preferred fix first. That is the reset if the user has specified the setting of {@code unmet}. */
    private static List<Fix> createFixes(EObject part, EStructuralFeature feature, Condition unmet) {
        Optional<Fix> reset = createReset(part, feature);
        if (!unmet.setting().isSpecified()) {
            return Stream.concat(unmet.findFix().stream(), reset.stream()).toList();
        }
        return reset.stream()
                .flatMap(fix -> Stream.concat(Stream.of(fix), unmet.findFix().stream()))
                .toList();
    }

    private static String describe(EStructuralFeature feature, Condition unmet) {
        return Declarations.label(feature) + " has no effect while " + unmet.describeState() + ".";
    }

    private static Optional<Fix> createReset(EObject part, EStructuralFeature feature) {
        return feature instanceof EAttribute attribute
                ? Optional.of(new Fix(
                        "Reset " + Declarations.label(feature) + " in " + StudyPaths.of(part),
                        Setting.of(part, attribute).path(),
                        new Parameter(attribute).defaultText()))
                : Optional.empty();
    }
}
