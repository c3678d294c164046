package org.isotherm.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.isotherm.model.study.Step;
import org.isotherm.results.Result;

/**
 * The last finished result of each step of a study. A result follows its step through renaming, and goes when the step
 * is deleted. Any thread may call it.
 */
final class LatestResults {
    private Plan latest;
    private Map<String, Entry> entries = Map.of();

    /**
     * @param origin the edited step that it belongs to
     * @param runNumber higher for a run that started later
     * @param names the names of the step and all upstream when it ran; empty if an input still showed older names
     */
    record Entry(Step origin, Outcome outcome, long runNumber, List<String> names) {
        /** Whether its labels are those that running the step in this plan would give. */
        boolean hasNamesOf(Plan plan, String step) {
            return names.equals(plan.graph().withUpstream(List.of(step)));
        }

        private Entry of(Step step) {
            return new Entry(step, outcome, runNumber, names);
        }
    }

    /** Takes this plan as the study's present state. */
    synchronized void follow(Plan plan) {
        entries = byStep(plan);
        latest = plan;
    }

    /** Keeps it, unless its step is gone or a later run has already given that step a result. */
    synchronized void offer(Entry entry) {
        assign(List.of(entry), latest)
                .forEach((step, offered) ->
                        entries.merge(step, offered, (old, other) -> old.runNumber > other.runNumber ? old : other));
    }

    /** The entry of a step, if it holds for the step as it stands in this plan. */
    synchronized Optional<Entry> current(Plan plan, String step) {
        return Optional.ofNullable(byStep(plan).get(step))
                .filter(entry -> entry.outcome.fingerprint().equals(plan.fingerprint(step)));
    }

    /** Drops the results of these steps that were labelled before a renaming. */
    synchronized void dropFormerlyNamed(Plan plan, Collection<String> steps) {
        follow(plan);
        entries.entrySet()
                .removeIf(entry ->
                        steps.contains(entry.getKey()) && !entry.getValue().hasNamesOf(plan, entry.getKey()));
    }

    synchronized void drop(Predicate<Result> unwanted) {
        entries = new HashMap<>(entries);
        entries.values()
                .removeIf(entry -> entry.outcome.result().filter(unwanted).isPresent());
    }

    private Map<String, Entry> byStep(Plan plan) {
        return plan == latest ? entries : assign(entries.values(), plan);
    }

    /** A study that was read anew has other objects, so there a result goes to a step with its fingerprint. */
    private static Map<String, Entry> assign(Collection<Entry> entries, Plan plan) {
        List<String> steps = plan.graph().names();
        Map<Step, String> stepOf = new IdentityHashMap<>();
        steps.forEach(step -> stepOf.put(plan.original(step), step));
        Map<String, Entry> assigned = new HashMap<>();
        List<Entry> orphans = new ArrayList<>();
        for (Entry entry : entries) {
            if (stepOf.containsKey(entry.origin)) {
                assigned.put(stepOf.get(entry.origin), entry);
            } else {
                orphans.add(entry);
            }
        }
        for (String step : steps) {
            orphans.stream()
                    .filter(entry -> entry.outcome.fingerprint().equals(plan.fingerprint(step)))
                    .max(Comparator.comparing(entry -> entry.hasNamesOf(plan, step)))
                    .ifPresent(entry -> assigned.putIfAbsent(step, entry.of(plan.original(step))));
        }
        return assigned;
    }
}
