package org.isotherm.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isotherm.model.Fix;
import org.isotherm.model.IneffectiveSettings;
import org.isotherm.model.Parameter;
import org.isotherm.model.Problem;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.results.Result;

/**
 * An error or a warning, resolved against the study for display.
 *
 * @param path of the setting that it concerns if that is known, and otherwise of the part or step
 * @param fixes alternatives, with the preferred one first
 * @param parameters those that its data name, which {@link #formatWithLabels} calls by their labels
 */
public record Diagnosis(Kind kind, String path, String message, List<Fix> fixes, List<Parameter> parameters) {
    /** In the order in which they are listed. */
    public enum Kind {
        INVALID,
        FAILED,
        SKIPPED,
        WARNING;

        public boolean isError() {
            return this == INVALID || this == FAILED;
        }
    }

    /** For the text of a study that cannot be parsed. */
    public static Diagnosis ofInvalidSource(String message) {
        return new Diagnosis(Kind.INVALID, "", message, List.of(), List.of());
    }

    public static Diagnosis of(Kind kind, Problem problem) {
        List<Parameter> parameters = Parameter.of(problem.owner().eClass()).stream()
                .filter(parameter -> problem.feature().equals(Optional.of(parameter.attribute())))
                .toList();
        return new Diagnosis(
                kind, problem.path(), problem.message(), IneffectiveSettings.listFixes(problem), parameters);
    }

    public static Diagnosis of(Kind kind, Plan plan, String step, Diagnostic diagnostic) {
        DiagnosticResolver resolver = new DiagnosticResolver(plan, plan.graph().step(step), diagnostic);
        return new Diagnosis(
                kind,
                resolver.findPath(),
                diagnostic.message(),
                resolver.findFix().stream().toList(),
                resolver.findParameters());
    }

    /**
     * Lists {@code problems}, the warnings of {@code plan}, and the failures and warnings of its steps, errors first.
     *
     * @param outcomes returns the current outcome of a step, if it has one
     */
    public static List<Diagnosis> listAll(
            Plan plan, List<Problem> problems, Function<String, Optional<Outcome>> outcomes) {
        List<Diagnosis> diagnoses = new ArrayList<>();
        problems.forEach(problem -> diagnoses.add(of(Kind.INVALID, problem)));
        plan.warnings().forEach(warning -> diagnoses.add(of(Kind.WARNING, warning)));
        for (String step : plan.graph().withUpstream(plan.graph().names())) {
            outcomes.apply(step).ifPresent(outcome -> {
                if (outcome.status() == Outcome.Status.SKIPPED) {
                    diagnoses.add(of(Kind.SKIPPED, plan, step, outcome.diagnostic()));
                } else if (outcome.status() == Outcome.Status.FAILED
                        && plan.problems(step).isEmpty()) {
                    Diagnosis failure = of(Kind.FAILED, plan, step, outcome.diagnostic());
                    // A missing column is both a problem and the cause of the failure.
                    if (problems.stream().noneMatch(problem -> problem.path().equals(failure.path))) {
                        diagnoses.add(failure);
                    }
                }
                diagnoses.addAll(listWarnings(plan, step, outcome));
            });
        }
        return diagnoses.stream().sorted(Comparator.comparing(Diagnosis::kind)).toList();
    }

    /** Lists the warnings that arose in {@code step}, without those that it repeats from upstream. */
    public static List<Diagnosis> listWarnings(Plan plan, String step, Outcome outcome) {
        return outcome.result().map(Result::getWarnings).orElse(List.of()).stream()
                .filter(warning -> warning.originStep().isEmpty())
                .map(warning -> of(Kind.WARNING, plan, step, warning.diagnostic()))
                .toList();
    }

    /** The preferred one of {@code fixes}. */
    public Optional<Fix> fix() {
        return fixes.stream().findFirst();
    }

    /** Whether it is about this step or part, or one within it. */
    public boolean isWithin(String partPath) {
        return (path + ".").startsWith(partPath + ".");
    }

    /** Returns {@code message} for the workbench, whose forms show labels and no parameter names. */
    public String formatWithLabels() {
        return insertLabels(message);
    }

    /**
     * Replaces the name of each of {@code parameters} in {@code text} with its label. A name in lower case is also an
     * ordinary word, and one within quotes or a path is to be typed, so both are retained.
     */
    public String insertLabels(String text) {
        String labelled = text;
        for (Parameter parameter : parameters) {
            if (parameter.name().chars().anyMatch(Character::isUpperCase)) {
                labelled = labelled.replaceAll(
                        "(?<![\\w.'/=\\[-])" + Pattern.quote(parameter.name()) + "(?![\\w'/(\\]-]|\\.\\w)",
                        Matcher.quoteReplacement("“" + parameter.label() + "”"));
            }
        }
        return labelled;
    }
}
