package org.isotherm.valuation.steps;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.CelsiusColumn;
import org.isotherm.model.Fix;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.valuation.economy.Dollars;

/** Reads the settings that several steps have in common. */
final class StepInputs {
    private StepInputs() {}

    /** Empty for blank text. */
    static Optional<String> given(String text) {
        return Optional.ofNullable(text).filter(any -> !any.isBlank());
    }

    static Table table(String dataset, StepContext context) {
        return context.input(dataset, TableSource.class)
                .loadAll(context.progress().silent());
    }

    /** Loads {@code dataset} with its {@code column} in °C, and notes any conversion in {@code result}. */
    static Table loadInCelsius(
            Step step,
            String dataset,
            String column,
            CelsiusColumn.Kind kind,
            StepContext context,
            Result.Builder result) {
        CelsiusColumn celsius = CelsiusColumn.require(step, dataset, column, kind, context);
        celsius.note().ifPresent(result::note);
        return celsius.source().loadAll(context.progress().silent());
    }

    /** Empty if the year needs an index, and none is given. */
    static Optional<Dollars> dollars(int year, Double index) {
        return index == null ? Dollars.of(year) : Optional.of(new Dollars(year, index / 100));
    }

    /**
     * Rejects a non-default value of {@code parameter}, for conditions that the Ecore key {@code when} cannot express.
     */
    static void rejectUnused(Step step, EAttribute parameter, String reason, Problems problems) {
        if (step.eIsSet(parameter)) {
            Setting setting = Setting.of(step, parameter);
            problems.add(
                    setting,
                    "The parameter " + parameter.getName() + " has no effect, because " + reason + ".",
                    Optional.of(Fix.of(setting, setting.parameter().defaultText())));
        }
    }

    static void checkBaseline(Step step, EAttribute place, int first, int last, Problems problems) {
        if (last < first) {
            problems.add(step, place, "The baseline ends before it starts, in " + first + ".");
        }
    }
}
