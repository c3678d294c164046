package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.Condition;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;

/** Searches the steps of one kind for the effect of each parameter, and for choices under which it has none. */
final class EffectSearch {
    private static final int MAX_CONDITION_COUNT = 3;

    private final boolean triesChoices;
    private final Set<String> provenKeys = new HashSet<>();
    private final Map<String, String> failures = new TreeMap<>();
    private final Set<String> ignoredCombinations = new HashSet<>();

    private sealed interface Verdict {}

    /** {@code value} changes a result, or makes the solver fail, as an iteration limit does. */
    private record Changed(String value) implements Verdict {}

    /** Every other value is rejected, the first with {@code message}. */
    private record Rejected(String message) implements Verdict {}

    /** No value changes a result, although {@code value} is accepted. */
    private record Ignored(String value) implements Verdict {}

    EffectSearch(boolean triesChoices) {
        this.triesChoices = triesChoices;
    }

    /** An inherited parameter has a key for each concrete class, since each has its own code. */
    static String formatKey(EClass type, Parameter parameter) {
        return type.getEPackage().getNsPrefix() + ":" + type.getName() + "." + parameter.name();
    }

    private static String formatKey(Setting setting) {
        return formatKey(setting.owner().eClass(), setting.parameter());
    }

    Set<String> getProvenKeys() {
        return provenKeys;
    }

    /** Returns, by key, what was observed where a parameter showed no effect. */
    Map<String, String> getFailures() {
        return failures;
    }

    /** Returns entries such as "dice:DiceScenario.warmingCap with policy=baseline". */
    Set<String> getIgnoredCombinations() {
        return ignoredCombinations;
    }

    /** Tests the parameters of {@code base} that no earlier step has proven, except {@code skippedKeys}. */
    void visitStep(StepVariant base, Set<String> skippedKeys) {
        List<Setting> settings = base.listSettings();
        Map<Integer, String> effectiveValues = new LinkedHashMap<>();
        for (int index = 0; index < settings.size(); index++) {
            Setting setting = settings.get(index);
            String key = formatKey(setting);
            if (provenKeys.contains(key) || skippedKeys.contains(key)) {
                continue;
            }
            assertTrue(base.getDigests(false).isPresent(), () -> setting.path() + ": " + base.getRejection());
            Optional<StepVariant> enabled =
                    enableSetting(base, index, MAX_CONDITION_COUNT).findFirst();
            if (enabled.isEmpty()) {
                addFailure(key, setting.path() + " cannot be enabled");
                continue;
            }
            switch (classifySetting(enabled.get(), index, List.of())) {
                case Changed(var value) -> {
                    provenKeys.add(key);
                    effectiveValues.put(index, value);
                }
                // The step accepts only this name or non-default value, so it checks the value against its data.
                case Rejected _ when setting.isSpecified() || AlternativeValues.isName(setting) -> provenKeys.add(key);
                case Rejected(var message) -> addFailure(key, setting.path() + " rejects every value: " + message);
                case Ignored(var value) -> addFailure(key, setting.path() + " ignores " + value);
            }
        }
        if (!effectiveValues.isEmpty()) {
            assertEquals(
                    base.getDigests(false),
                    base.computeDigests(false),
                    settings.getFirst().path() + ": the digest is not deterministic");
            if (triesChoices) {
                visitChoices(base, effectiveValues);
            }
        }
    }

    private void addFailure(String key, String observation) {
        failures.merge(key, observation, (previous, next) -> previous + "; " + next);
    }

    /** Retests the settings in {@code effectiveValues} under each choice, and with each optional setting specified. */
    private void visitChoices(StepVariant base, Map<Integer, String> effectiveValues) {
        List<Setting> settings = base.listSettings();
        effectiveValues.forEach((choiceIndex, effectiveValue) -> {
            Setting choice = settings.get(choiceIndex);
            List<String> values = AlternativeValues.isChoice(choice.parameter())
                    ? AlternativeValues.list(choice, base.getRun())
                    : choice.text().isEmpty() && !AlternativeValues.isFreeText(choice.parameter())
                            ? List.of(effectiveValue)
                            : List.of();
            for (String value : values) {
                StepVariant variant = base.copyWith(choiceIndex, value);
                if (variant.getDigests(false).isEmpty()) {
                    continue;
                }
                String suffix = " with " + choice.parameter().name()
                        + (AlternativeValues.isChoice(choice.parameter()) ? "=" + value : "");
                effectiveValues.forEach((index, firstValue) -> {
                    if (!index.equals(choiceIndex)
                            && variant.listSettings().get(index).isEffective()
                            && classifySetting(variant, index, List.of(firstValue)) instanceof Ignored) {
                        ignoredCombinations.add(formatKey(settings.get(index)) + suffix);
                    }
                });
            }
        });
    }

    /**
     * Returns the accepted variants that meet the setting's conditions after at most {@code maxChangeCount} changes.
     */
    private static Stream<StepVariant> enableSetting(StepVariant variant, int index, int maxChangeCount) {
        List<Setting> settings = variant.listSettings();
        Setting setting = settings.get(index);
        Optional<Condition> unmet =
                Condition.unmet(setting.owner(), setting.parameter().attribute());
        if (unmet.isEmpty()) {
            return Stream.of(variant).filter(_ -> variant.getDigests(false).isPresent());
        }
        Condition condition = unmet.get();
        int controlIndex = settings.indexOf(condition.setting());
        List<String> values = condition.negated() || condition.values().isEmpty()
                ? AlternativeValues.list(condition.setting(), variant.getRun())
                : condition.values();
        return values.stream()
                .filter(_ -> maxChangeCount > 0)
                .map(value -> variant.copyWith(controlIndex, value))
                .filter(changed -> Condition.unmet(
                                changed.listSettings().get(index).owner(),
                                setting.parameter().attribute())
                        .filter(next -> next.setting()
                                .parameter()
                                .equals(condition.setting().parameter()))
                        .isEmpty())
                .flatMap(changed -> enableSetting(changed, index, maxChangeCount - 1).findFirst().stream());
    }

    private static Verdict classifySetting(StepVariant base, int index, List<String> firstValues) {
        Setting setting = base.listSettings().get(index);
        List<String> values = Stream.concat(
                        firstValues.stream(), AlternativeValues.list(setting, base.getRun()).stream())
                .filter(value -> !value.equals(setting.text()))
                .distinct()
                .toList();
        Map<String, StepVariant> accepted = new LinkedHashMap<>();
        List<String> rejections = new ArrayList<>();
        for (String value : values) {
            StepVariant variant = base.copyWith(index, value);
            if (variant.getDigests(false).isEmpty() && !variant.hasSolverFailed()) {
                rejections.add(variant.getRejection());
            } else if (variant.getDigests(false).equals(base.getDigests(false))) {
                accepted.put(value, variant);
            } else {
                return new Changed(value);
            }
        }
        if (accepted.isEmpty()) {
            return new Rejected(rejections.isEmpty() ? "" : rejections.getFirst());
        }
        return accepted.entrySet().stream()
                .filter(_ -> base.hasDependents())
                .filter(entry -> entry.getValue().getDigests(true).isPresent()
                        && !entry.getValue().getDigests(true).equals(base.getDigests(true)))
                .<Verdict>map(entry -> new Changed(entry.getKey()))
                .findFirst()
                .orElse(new Ignored(String.join(" | ", accepted.keySet())));
    }
}
