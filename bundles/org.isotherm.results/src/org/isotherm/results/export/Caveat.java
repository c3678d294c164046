package org.isotherm.results.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Note;
import org.isotherm.results.Result;

/**
 * Something that a report warns of, said once, with the steps that it concerns.
 *
 * @param fixes the quick fixes of its warnings. Each names the step that it changes
 */
public record Caveat(String text, List<String> steps, List<QuickFix> fixes) {
    /** {@code message} is empty unless {@code code} is. */
    private record GroupKey(String code, List<Subject> subjects, String message) {
        static GroupKey of(Diagnostic warning) {
            return new GroupKey(
                    warning.code(), warning.subjects(), warning.code().isEmpty() ? warning.message() : "");
        }
    }

    public Caveat(String text, List<String> steps) {
        this(text, steps, List.of());
    }

    /** Warnings with the same code and subjects are one caveat, which quotes a main step, or else the first step. */
    public static List<Caveat> of(Report report, Outline outline) {
        Map<GroupKey, Map<String, List<Note>>> groups = new LinkedHashMap<>();
        for (Report.Section section : report.sections()) {
            for (Note warning : section.result().map(Result::getWarnings).orElse(List.of())) {
                groups.computeIfAbsent(GroupKey.of(warning.diagnostic()), _ -> new LinkedHashMap<>())
                        .computeIfAbsent(section.name(), _ -> new ArrayList<>())
                        .add(warning);
            }
        }
        return groups.values().stream()
                .map(group -> mergeWarnings(group, outline))
                .toList();
    }

    private static Caveat mergeWarnings(Map<String, List<Note>> warningsByStep, Outline outline) {
        List<String> steps = List.copyOf(warningsByStep.keySet());
        String quotedStep =
                outline.main().stream().filter(steps::contains).findFirst().orElse(steps.getFirst());
        boolean hasVariants = warningsByStep.values().stream()
                        .map(Caveat::joinMessages)
                        .distinct()
                        .count()
                > 1;
        return new Caveat(
                joinMessages(warningsByStep.get(quotedStep))
                        + (hasVariants ? " (These are the numbers for " + quotedStep + ".)" : ""),
                steps,
                steps.stream()
                        .flatMap(step ->
                                warningsByStep.get(step).stream().flatMap(warning -> findFix(warning, step).stream()))
                        .distinct()
                        .toList());
    }

    private static String joinMessages(List<Note> warnings) {
        return warnings.stream()
                .map(warning -> warning.diagnostic().message())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static Optional<QuickFix> findFix(Note warning, String reportingStep) {
        return warning.diagnostic()
                .fix()
                .map(fix -> fix.inStep(fix.step().or(warning::originStep).orElse(reportingStep)));
    }

    public boolean concerns(Set<String> names) {
        return steps.stream().anyMatch(names::contains);
    }
}
