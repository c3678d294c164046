package org.isotherm.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.isotherm.model.study.AbsentStep;
import org.isotherm.model.study.Named;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;

/** The checks that follow from the Ecore declarations alone: names, required values, ranges and the links of steps. */
public final class StudyValidator {
    private static final Pattern STEP_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,79}");

    private StudyValidator() {}

    public static void validate(Study study, Problems problems) {
        StepGraph graph = new StepGraph(study);
        Set<String> taken = new HashSet<>();
        for (Step step : study.getSteps()) {
            nameFault(step.getName(), taken)
                    .ifPresent(fault -> problems.add(step, StudyPackage.Literals.NAMED__NAME, fault));
            taken.add(StudyPaths.segment(step));
            if (step instanceof AbsentStep absent) {
                QName type = absent.getSource().name();
                problems.add(
                        step,
                        "This " + type.getLocalPart() + " step needs the add-on '" + type.getPrefix() + "' ("
                                + type.getNamespaceURI() + "), which is not installed. The step is kept as it is.");
            }
            checkValues(step, problems);
            checkInputs(step, graph, problems);
            IneffectiveSettings.report(step, problems);
            if (study.isMigrated()) {
                StudyMigration.reportChanges(step, problems);
            }
        }
    }

    /** Why a step cannot have this name. It is also a folder's name, so names may not differ in case alone. */
    public static Optional<String> nameFault(String name, Collection<String> taken) {
        if (name == null || !STEP_NAME.matcher(name).matches()) {
            return Optional.of(
                    "A step needs a name of up to 80 letters, digits, '-' and '_' that starts with a letter or digit.");
        }
        return taken.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(other -> "Another step is named '" + other + "'.");
    }

    /** Checks the required values and ranges of a part and all within it. */
    public static void checkValues(EObject part, Problems problems) {
        for (Parameter parameter : Parameter.of(part.eClass())) {
            List<?> values = parameter.values(part);
            if (values.isEmpty() && parameter.attribute().isRequired()) {
                problems.add(part, parameter.attribute(), parameter.label() + " needs a value.");
            }
            Setting setting = new Setting(part, parameter);
            parameter
                    .range()
                    .flatMap(range -> values.stream()
                            .map(value -> ((Number) value).doubleValue())
                            .filter(value -> !range.contains(value))
                            .findFirst()
                            .map(value -> parameter.label() + " must be " + range.inWords() + ", but is "
                                    + Numbers.exact(value) + "." + PercentScaleCheck.describe(parameter, value)))
                    .ifPresentOrElse(
                            message -> problems.add(setting, message, PercentScaleCheck.findFix(setting)),
                            () -> PercentScaleCheck.report(setting, problems));
        }
        for (EReference children : part.eClass().getEAllContainments()) {
            if (children.isRequired() && !part.eIsSet(children)) {
                problems.add(part, children, "Add at least one: " + Declarations.label(children.getEType()) + ".");
            }
        }
        Set<String> names = new HashSet<>();
        for (EObject child : part.eContents()) {
            if (child instanceof Named named
                    && (named.getName() == null || named.getName().isBlank() || !names.add(named.getName()))) {
                problems.add(
                        child,
                        StudyPackage.Literals.NAMED__NAME,
                        "It needs a name that no other part of this step has.");
            }
            checkValues(child, problems);
        }
    }

    private static void checkInputs(Step step, StepGraph graph, Problems problems) {
        String name = StudyPaths.segment(step);
        for (Setting setting : Setting.within(step)) {
            for (String input : setting.inputSteps()) {
                if (graph.find(input).isEmpty()) {
                    problems.add(
                            setting,
                            "There is no step '" + input + "'. " + Names.suggest(input, graph.names()),
                            graph.names().stream()
                                    .filter(input::equalsIgnoreCase)
                                    .findFirst()
                                    .filter(_ -> setting.text().equals(input))
                                    .map(other -> Fix.of(setting, other)));
                } else if (graph.needs(input, name)) {
                    problems.add(
                            setting,
                            "'" + input + "' itself needs '" + name
                                    + "', so the steps form a cycle. Choose another input.");
                }
            }
        }
    }
}
