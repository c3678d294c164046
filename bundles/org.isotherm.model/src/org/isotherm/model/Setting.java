package org.isotherm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.numerics.InputException;

/** One parameter of one step, or of a part within it. */
public record Setting(EObject owner, Parameter parameter) {
    public static Setting of(EObject owner, EAttribute attribute) {
        return new Setting(owner, new Parameter(attribute));
    }

    /** The settings of a step or part and of everything within it. */
    public static List<Setting> within(EObject root) {
        List<Setting> settings = new ArrayList<>();
        Parameter.of(root.eClass()).forEach(parameter -> settings.add(new Setting(root, parameter)));
        root.eContents().forEach(child -> settings.addAll(within(child)));
        return settings;
    }

    /** Such as {@code cost.discountRate}. */
    public String path() {
        return StudyPaths.of(owner) + "." + parameter.name();
    }

    public String text() {
        return parameter.text(owner);
    }

    /** The values of a parameter that holds text, such as the names of inputs or columns. */
    public List<String> texts() {
        return parameter.values(owner).stream().map(Object::toString).toList();
    }

    /** Whether its value differs from the default. */
    public boolean isSpecified() {
        return owner.eIsSet(parameter.attribute());
    }

    /** Whether the conditions under its key {@code when} are met. */
    public boolean isEffective() {
        return Condition.unmet(owner, parameter.attribute()).isEmpty();
    }

    /** Restores the default at once, with no undo. */
    public void reset() {
        owner.eUnset(parameter.attribute());
    }

    /** The steps that it makes inputs of its own step. */
    public List<String> inputSteps() {
        if (parameter.namesQuantity()) {
            return texts().stream().map(StudyPaths::stepName).toList();
        }
        return parameter.inputType().isPresent() ? texts() : List.of();
    }

    /** Changes the study at once, with no undo. */
    public void set(String text) {
        try {
            owner.eSet(parameter.attribute(), parameter.parse(text));
        } catch (InputException e) {
            throw new InputException(path() + ": " + e.getMessage(), e).withSubject(Subjects.of(this));
        }
    }

    /** For a parameter that names columns: the step whose table has them, if it is named yet. */
    public Optional<String> columnStep() {
        boolean namedElsewhere = Declarations.detail(parameter.attribute(), "unless")
                .filter(other -> owner.eIsSet(owner.eClass().getEStructuralFeature(other)))
                .isPresent();
        return parameter.columnSource().filter(_ -> !namedElsewhere).map(input -> {
            EObject holder = owner;
            while (holder != null && holder.eClass().getEStructuralFeature(input) == null) {
                holder = holder.eContainer();
            }
            return holder == null ? null : (String) holder.eGet(holder.eClass().getEStructuralFeature(input));
        });
    }
}
