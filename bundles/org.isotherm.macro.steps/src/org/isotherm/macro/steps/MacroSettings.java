package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TimeScale;
import org.isotherm.data.steps.PanelUnitCheck;
import org.isotherm.data.transform.Timeline;
import org.isotherm.macro.bootstrap.StreamPosition;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.steps.model.Control;
import org.isotherm.macro.steps.model.EconomyParameters;
import org.isotherm.macro.steps.model.Frequency;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.PeriodicStep;
import org.isotherm.macro.steps.model.SeriesStep;
import org.isotherm.macro.steps.model.Term;
import org.isotherm.macro.steps.model.YearlyStep;
import org.isotherm.model.Fix;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.solver.module.StepContext;

/** Turns the parameters that several kinds of step share into the kernels' records. */
final class MacroSettings {
    private static final int MIN_YEAR = 1500;
    private static final int MAX_YEAR = 2500;

    private MacroSettings() {}

    /** Loads these columns of the step's data, and checks its unit column. */
    static Panel panel(YearlyStep step, List<String> columns, StepContext context) {
        Panel panel = panel(step, context.input(step.getData(), TableSource.class), columns, context.progress());
        if (step instanceof SeriesStep series && series.getUnit() != null) {
            PanelUnitCheck.check(step, panel.labels(series.getUnit()));
        }
        return panel;
    }

    static Panel panel(YearlyStep step, TableSource data, List<String> columns, Progress progress) {
        List<String> needed = new ArrayList<>(columns);
        needed.add(step.getTime());
        Optional<String> unit = Optional.ofNullable(step instanceof SeriesStep series ? series.getUnit() : null);
        unit.ifPresent(needed::add);
        if (!(step instanceof PeriodicStep periodic)) {
            return new Panel(data.load(needed, progress.silent()), step.getTime(), unit);
        }
        boolean inYears = periodic.getFrequency() == Frequency.YEARLY;
        Optional<String> part = Optional.ofNullable(inYears ? null : periodic.getPeriod());
        part.ifPresent(needed::add);
        Table table = data.load(needed, progress.silent());
        Panel panel = new Panel(
                table,
                inYears
                        ? Timeline.ofYears(table, step.getTime(), periodic.getYearStep())
                        : Timeline.of(
                                table,
                                step.getTime(),
                                part,
                                periodic.getFrequency() == Frequency.QUARTERLY
                                        ? TimeScale.Unit.QUARTER
                                        : TimeScale.Unit.MONTH),
                unit);
        if (!inYears && part.isEmpty() && containsOnlyYears(table.get(step.getTime()))) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    step.getTime(),
                    "Column '" + step.getTime() + "' contains only whole years, but frequency is "
                            + periodic.getFrequency()
                            + ". Name the column of months or quarters under period, or treat the data as yearly.",
                    QuickFix.set("frequency", Frequency.YEARLY));
        }
        return panel;
    }

    /** Whole numbers otherwise count periods, from 1 or as in Stata from 1960, and so start below any year. */
    private static boolean containsOnlyYears(Column time) {
        return time instanceof NumberColumn(var _, double[] values)
                && values.length > 0
                && Arrays.stream(values)
                        .allMatch(value -> value == Math.rint(value) && value >= MIN_YEAR && value <= MAX_YEAR);
    }

    /** Why a step that needs a response by year cannot take this projection's, if it cannot. */
    static Optional<String> notYearly(PeriodicStep step) {
        boolean inYears = step.getFrequency() == Frequency.YEARLY;
        return Optional.of("'" + step.getName() + "' "
                        + (inYears
                                ? "counts in periods of " + step.getYearStep() + " years"
                                : "is " + step.getFrequency())
                        + ", but a yearly response is needed here. Estimate it on yearly data"
                        + (inYears ? "." : ", which the operation ToYears in the dataset makes."))
                .filter(_ -> !inYears || step.getYearStep() > 1);
    }

    static Economy economy(EconomyParameters step) {
        return new Economy(
                step.getDiscountRate(), step.getRiskAversion(), step.getCapitalShare(), step.getDepreciation());
    }

    static List<Variable> variables(List<Term> terms) {
        return terms.stream()
                .map(term -> new Variable(term.getVariable(), term.isDifferenced()))
                .toList();
    }

    static List<Lags> lags(List<Control> controls) {
        return controls.stream()
                .map(control -> new Lags(
                        new Variable(control.getVariable(), control.isDifferenced()),
                        control.getFirstLag(),
                        control.getLastLag()))
                .toList();
    }

    static void checkLags(List<Control> controls, Problems problems) {
        controls.stream()
                .filter(control -> control.getFirstLag() > control.getLastLag())
                .forEach(control -> problems.add(
                        control,
                        MacroPackage.Literals.CONTROL__LAST_LAG,
                        "The last lag cannot come before the first."));
    }

    /** Where a bootstrap's random numbers start: after those of the step that it continues, if it names one. */
    static StreamPosition stream(int key, String continued, StepContext context) {
        return continued == null ? StreamPosition.start(key) : context.input(continued, StreamPosition.class);
    }

    static String describe(int draws, StreamPosition start) {
        return draws + " draws from MT19937 with key " + start.key()
                + (start.used() == 0 ? "" : ", after its first " + start.used() + " numbers") + ".";
    }

    /** The items of a typed list; none for null. */
    static List<String> items(String text, String separator) {
        return text == null
                ? List.of()
                : Arrays.stream(text.split(separator))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }

    /** Names the part of a step, such as a group or a variant, in any error that its work meets. */
    static <T> T within(String part, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(part + ": " + e.getMessage(), e);
        } catch (SolveException e) {
            throw new SolveException(part + ": " + e.getMessage(), e);
        }
    }

    /**
     * Runs {@code task} with the settings of the step {@code owner}, to which a quick fix without a step then applies.
     */
    static <T> T runWithSettingsOf(String owner, Supplier<T> task) {
        return mapQuickFix(fix -> fix.step().isPresent() ? fix : fix.inStep(owner), task);
    }

    /** Runs {@code task}, and applies {@code mapping} to the quick fix of any error. */
    static <T> T mapQuickFix(UnaryOperator<QuickFix> mapping, Supplier<T> task) {
        try {
            return task.get();
        } catch (InputException e) {
            throw new InputException(mapQuickFix(mapping, e.getDiagnostic()));
        } catch (SolveException e) {
            throw new SolveException(mapQuickFix(mapping, e.getDiagnostic()));
        }
    }

    static Diagnostic mapQuickFix(UnaryOperator<QuickFix> mapping, Diagnostic diagnostic) {
        return diagnostic.fix().map(mapping).map(diagnostic::withFix).orElse(diagnostic);
    }

    /** Attributes {@code warning} to the group or variant {@code partName}; {@code partKind} starts its message. */
    static Diagnostic attributeToPart(String partKind, String partName, Diagnostic warning) {
        return warning.withMessage(partKind + " '" + partName + "': " + warning.message())
                .withSubject(new Subject.PartPath(partName));
    }

    /** Rejects a {@code confidence} that is set in a step whose input has no standard errors. */
    static void rejectUnusedConfidence(Step step, String input) {
        EStructuralFeature confidence = step.eClass().getEStructuralFeature("confidence");
        if (step.eIsSet(confidence)) {
            throw new InputException(
                    "The setting confidence has no effect, since '" + input
                            + "' does not have the standard errors that bands need.",
                    QuickFix.set(confidence.getName(), confidence.getDefaultValueLiteral()));
        }
    }

    /** Adds a problem whose fix resets {@code attribute}, if that is set. */
    static void rejectIfSet(Step step, EAttribute attribute, String reason, Problems problems) {
        if (step.eIsSet(attribute)) {
            Setting setting = Setting.of(step, attribute);
            problems.add(
                    setting,
                    "The setting " + attribute.getName() + " has no effect " + reason + ".",
                    Optional.of(Fix.of(setting, Objects.toString(attribute.getDefaultValueLiteral(), ""))));
        }
    }
}
