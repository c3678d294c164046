package org.isotherm.macro.steps;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.macro.steps.model.Control;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.MacroFactory;
import org.isotherm.macro.steps.model.Variant;
import org.isotherm.model.Problem;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.StudyValidator;
import org.isotherm.model.Subjects;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;

/** Makes the projection step that a variant describes. */
final class Variants {
    private static final Pattern CONTROL = Pattern.compile("(D\\.)?(.+?)\\s*\\[(\\d{1,3})(?:\\.\\.(\\d{1,3}))?]");

    private Variants() {}

    /** A changed and checked copy. Controls are dropped, then added, and then parameters are set. */
    static LocalProjection apply(Variant variant, LocalProjection baseline) {
        try {
            return createCopy(variant, baseline);
        } catch (InputException e) {
            throw e.withSubject(Subjects.ofPart(variant));
        }
    }

    private static LocalProjection createCopy(Variant variant, LocalProjection baseline) {
        LocalProjection step = EcoreUtil.copy(baseline);
        Study holder = StudyFactory.eINSTANCE.createStudy();
        holder.getSteps().add(step);
        ListSyntax.split(Objects.toString(variant.getDropControls(), "")).forEach(column -> drop(step, column));
        ListSyntax.split(Objects.toString(variant.getAddControls(), ""))
                .forEach(text -> step.getControls().add(control(text)));
        for (String change : MacroSettings.items(variant.getChanges(), ";")) {
            String[] sides = change.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        "'" + change + "' is no change. Write parameter=value, with semicolons between changes.");
            }
            for (Setting setting : StudyPaths.resolve(holder, step.getName() + "." + sides[0].strip())) {
                if (setting.parameter().inputType().isPresent() && !sides[1].isBlank()) {
                    throw new InputException("A variant can clear the input '"
                            + setting.parameter().name() + "', but not change it. Add another projection step.");
                }
                setting.set(sides[1].strip());
            }
        }
        // The scale from temperatureFrom holds only for the baseline's shock.
        if (!baseline.getShock().equalsIgnoreCase(step.getShock())
                || baseline.isShockDifferenced() != step.isShockDifferenced()
                || step.getTemperature() != null) {
            step.setTemperatureFrom(null);
        }
        Problems problems = new Problems();
        StudyValidator.checkValues(step, problems);
        new LocalProjectionKind().check(step, problems);
        if (!problems.list().isEmpty()) {
            throw new InputException(
                    problems.list().stream().map(Problem::message).collect(Collectors.joining(" ")));
        }
        return step;
    }

    /** Returns the fix that adds {@code fix}, a change of the projection, to the changes of {@code variant}. */
    static QuickFix convertToChange(Variant variant, QuickFix fix) {
        return QuickFix.set(
                variant.getName() + ".changes",
                (variant.getChanges() == null ? "" : variant.getChanges() + "; ") + fix.parameter() + "="
                        + fix.value());
    }

    private static void drop(LocalProjection step, String column) {
        if (column.equals("*")) {
            step.getControls().clear();
        } else if (!step.getControls().removeIf(control -> column.equalsIgnoreCase(control.getVariable()))) {
            throw new InputException("There is no control '" + column + "' to drop. "
                    + Names.suggest(
                            column,
                            step.getControls().stream()
                                    .map(Control::getVariable)
                                    .toList()));
        }
    }

    private static Control control(String text) {
        Matcher parts = CONTROL.matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    "'" + text + "' is no control. Write the column and its lags, as in oni[0] or D.oil[1..2].");
        }
        Control control = MacroFactory.eINSTANCE.createControl();
        control.setDifferenced(parts.group(1) != null);
        control.setVariable(parts.group(2));
        control.setFirstLag(Integer.parseInt(parts.group(3)));
        control.setLastLag(Integer.parseInt(parts.group(parts.group(4) == null ? 3 : 4)));
        return control;
    }
}
