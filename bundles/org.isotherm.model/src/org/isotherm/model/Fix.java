package org.isotherm.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.numerics.QuickFix;

/**
 * A change that cures a problem.
 *
 * @param path of a parameter, as {@code --set} takes it
 * @param value its new value, as users type it
 */
public record Fix(String label, String path, String value) {
    public static Fix of(Setting setting, String value) {
        return new Fix(
                (value.isEmpty()
                                ? "Clear " + setting.parameter().label()
                                : "Set " + setting.parameter().label() + " to " + value)
                        + " in " + StudyPaths.of(setting.owner()),
                setting.path(),
                value);
    }

    /**
     * Resolves the fix that {@code reporter} attached to a diagnostic. It is empty unless it names exactly one setting,
     * and changes it.
     */
    public static Optional<Fix> resolve(Step reporter, QuickFix fix) {
        return fix.step().isPresent() ? resolve((Study) reporter.eContainer(), fix) : resolveWithin(reporter, fix);
    }

    /** Resolves a fix that names its step. */
    public static Optional<Fix> resolve(Study study, QuickFix fix) {
        return fix.step().flatMap(new StepGraph(study)::find).flatMap(step -> resolveWithin(step, fix));
    }

    private static Optional<Fix> resolveWithin(Step step, QuickFix fix) {
        return Subjects.findSetting(step, fix.parameter())
                .filter(setting -> fix.appends()
                        ? !setting.texts().contains(fix.value())
                        : !setting.text().equals(fix.value()))
                .map(setting -> fix.appends() ? ofAppended(setting, fix.value()) : of(setting, fix.value()));
    }

    /** Adds {@code item} to a list parameter. */
    public static Fix ofAppended(Setting setting, String item) {
        List<String> items =
                Stream.concat(setting.texts().stream(), Stream.of(item)).toList();
        return new Fix(
                "Add " + item + " to " + setting.parameter().label() + " in " + StudyPaths.of(setting.owner()),
                setting.path(),
                setting.parameter().isMultiline() ? String.join("\n", items) : ListSyntax.join(items));
    }

    /** Changes the study at once, with no undo. */
    public void applyTo(Study study) {
        StudyPaths.resolve(study, path).forEach(setting -> setting.set(value));
    }
}
