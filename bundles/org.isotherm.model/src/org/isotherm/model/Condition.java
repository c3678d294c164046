package org.isotherm.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * One clause of a feature's key {@code when}: "filter=hamilton|forecast-error", "damages" for one that is set, or
 * "!warming" for one that is not.
 *
 * @param values those that meet it; if empty, any value that counts as set
 */
public record Condition(Setting setting, List<String> values, boolean negated) {
    /** The first condition of a feature that this part fails. One about a parameter that the part lacks is met. */
    public static Optional<Condition> unmet(EObject part, EStructuralFeature feature) {
        return Declarations.detail(feature, "when").stream()
                .flatMap(text -> Arrays.stream(text.split(" ")))
                .flatMap(clause -> parse(part, clause).stream())
                .filter(condition -> !condition.holds())
                .findFirst();
    }

    private static Optional<Condition> parse(EObject part, String clause) {
        String[] sides = clause.replace("!", "").split("=");
        return Optional.ofNullable((EAttribute) part.eClass().getEStructuralFeature(sides[0]))
                .map(attribute -> new Condition(
                        new Setting(part, new Parameter(attribute)),
                        sides.length > 1 ? List.of(sides[1].split("\\|")) : List.of(),
                        clause.startsWith("!")));
    }

    private boolean holds() {
        return negated != (values.isEmpty() ? isSet() : values.contains(setting.text()));
    }

    /** A primitive cannot be empty, so its 0 means unset. For an optional number, 0 is a value like any other. */
    private boolean isSet() {
        Class<?> type = setting.parameter().attribute().getEType().getInstanceClass();
        boolean isPrimitive = type != null && type.isPrimitive();
        return !List.of("", "false").contains(setting.text())
                && !(isPrimitive && setting.text().equals("0"));
    }

    /** Returns the setting's state, as in "Filter is hamilton". The name follows the label if the two differ. */
    String describeState() {
        String label = setting.parameter().label();
        String name = setting.parameter().name();
        return label + (label.equalsIgnoreCase(name) ? "" : " (" + name + ")") + " is "
                + (setting.text().isEmpty() ? "empty" : setting.text());
    }

    /** Returns the change of {@code setting} that meets this condition, if there is exactly one. */
    Optional<Fix> findFix() {
        if (negated) {
            return Optional.empty();
        }
        return values.size() == 1
                ? Optional.of(Fix.of(setting, values.getFirst()))
                : Optional.of(Fix.of(setting, "true"))
                        .filter(_ -> setting.text().equals("false"));
    }
}
