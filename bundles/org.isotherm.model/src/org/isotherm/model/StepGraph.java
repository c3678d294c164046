package org.isotherm.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;

/** Which steps of a study need which. It is a snapshot, and tolerates absent steps and cycles. */
public final class StepGraph {
    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final Map<String, List<String>> inputs = new HashMap<>();

    public StepGraph(Study study) {
        study.getSteps().forEach(step -> steps.putIfAbsent(StudyPaths.segment(step), step));
        steps.forEach((name, step) -> inputs.put(
                name,
                Setting.within(step).stream()
                        .flatMap(setting -> setting.inputSteps().stream())
                        .filter(steps::containsKey)
                        .distinct()
                        .toList()));
    }

    /** The settings within a step that name other steps. */
    public static List<Setting> inputSettings(Step step) {
        return Setting.within(step).stream()
                .filter(setting -> setting.parameter().inputType().isPresent())
                .toList();
    }

    /** In the order of the study. */
    public List<String> names() {
        return List.copyOf(steps.keySet());
    }

    public Optional<Step> find(String name) {
        return Optional.ofNullable(steps.get(name));
    }

    public Step step(String name) {
        return find(name)
                .orElseThrow(
                        () -> new InputException("There is no step '" + name + "'. " + Names.suggest(name, names())));
    }

    /** The existing steps that this one names. */
    public List<String> inputs(String name) {
        return inputs.get(name);
    }

    /** These steps and all that they need, each after its inputs. */
    public List<String> withUpstream(Collection<String> targets) {
        Set<String> seen = new HashSet<>();
        List<String> ordered = new ArrayList<>();
        targets.forEach(target -> visit(target, seen, ordered));
        return ordered;
    }

    /** Whether a step needs another, directly or through others. A step on a cycle needs itself. */
    public boolean needs(String name, String other) {
        return withUpstream(inputs(name)).contains(other);
    }

    private void visit(String name, Set<String> seen, List<String> ordered) {
        step(name);
        if (seen.add(name)) {
            inputs(name).forEach(input -> visit(input, seen, ordered));
            ordered.add(name);
        }
    }
}
