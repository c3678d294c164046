package org.isotherm.ui.editors.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.data.TableSource;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.solver.Diagnosis;
import org.isotherm.solver.Plan;
import org.isotherm.ui.session.Parts;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudyRunner;
import org.isotherm.ui.session.StudySession;

/**
 * What the fields of one form share.
 *
 * @param sliders whether numbers with a range get a slider
 * @param reflow lays the form out again
 * @param help shows a line of help for the field that has the focus
 */
record FormContext(StudySession session, boolean sliders, Runnable reflow, Consumer<String> help) {
    StudyDocument document() {
        return session.document();
    }

    StudyRunner runner() {
        return session.runner();
    }

    /** The values to offer for a setting as things stand; empty if anything may be typed. */
    List<String> choices(Setting setting) {
        Parameter parameter = setting.parameter();
        Optional<List<String>> own = kindsChoices(setting);
        if (own.isPresent()) {
            return own.get();
        }
        if (parameter.inputType().isPresent()) {
            return new StepEdits(document()).candidates(setting);
        }
        if (parameter.columnSource().isPresent()) {
            return runner().solver()
                    .tableFor(document().plan(), setting)
                    .map(TableSource::names)
                    .orElse(List.of());
        }
        if (parameter.isPath()) {
            return PathChoices.of(setting, document().plan().graph(), runner()::result);
        }
        return Parts.isFlag(parameter) ? List.of("false", "true") : parameter.choices();
    }

    /** The columns that a setting's text may mention, once their dataset has been read. */
    List<String> mentionable(Setting setting) {
        EObject owner = setting.owner();
        return setting.parameter()
                .mentionSource()
                .map(input -> (String) owner.eGet(owner.eClass().getEStructuralFeature(input)))
                .flatMap(runner()::result)
                .flatMap(result -> result.value(TableSource.class))
                .map(TableSource::names)
                .orElse(List.of());
    }

    private Optional<List<String>> kindsChoices(Setting setting) {
        return StudyPaths.stepOf(setting.owner())
                .flatMap(step -> document()
                        .plan()
                        .catalog()
                        .kindOf(step)
                        .flatMap(kind -> kind.choices(step, setting, runner()::result)));
    }

    /** Present if the values to offer are in the step's files. */
    Optional<Supplier<List<String>>> readerOfChoices(Setting setting) {
        Plan plan = document().plan();
        return StudyPaths.stepOf(setting.owner())
                .flatMap(step -> plan.catalog()
                        .kindOf(step)
                        .flatMap(kind -> kind.choicesInFiles(step, setting, plan.location()::resolve)));
    }

    boolean hasChoices(Setting setting) {
        return hasChoices(setting.parameter())
                || kindsChoices(setting).isPresent()
                || readerOfChoices(setting).isPresent();
    }

    /** The worst thing that is said about a setting, or about a part. */
    Optional<Diagnosis.Kind> worst(Predicate<Diagnosis> about) {
        return session.diagnoses().stream().filter(about).map(Diagnosis::kind).findFirst();
    }

    static boolean hasChoices(Parameter parameter) {
        return parameter.inputType().isPresent()
                || parameter.columnSource().isPresent()
                || parameter.isPath()
                || !parameter.choices().isEmpty();
    }
}
