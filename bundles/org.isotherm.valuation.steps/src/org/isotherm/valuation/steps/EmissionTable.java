package org.isotherm.valuation.steps;

import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.valuation.emissions.IamcEmissions;
import org.isotherm.valuation.emissions.OwnEmissions;
import org.isotherm.valuation.emissions.YearlyEmissions;
import org.isotherm.valuation.steps.model.Emissions;

/** The emissions in a user's dataset, in either layout. */
record EmissionTable(String label, List<OwnEmissions> gases) {
    /** Tells the result what was assumed, and what was left out. */
    static EmissionTable read(Emissions step, StepContext context, Result.Builder result) {
        TableSource table = context.input(step.getData(), TableSource.class);
        if (YearlyEmissions.fits(table)) {
            if (StepInputs.given(step.getModel())
                    .or(() -> StepInputs.given(step.getScenario()))
                    .isPresent()) {
                throw new InputException(
                                "Only an IAMC table has a model and a scenario to choose. Clear both, and filter the dataset instead.")
                        .withSubject(Subject.ofParameter(
                                StepInputs.given(step.getModel()).isPresent() ? "model" : "scenario"));
            }
            YearlyEmissions read =
                    YearlyEmissions.read(table, context.progress().silent());
            if (!read.withoutUnit().isEmpty()) {
                result.warning(Diagnostic.of(
                                "valuation.assumed-emission-unit",
                                "The table states no unit, so it is read as "
                                        + Names.list(read.withoutUnit().stream()
                                                .map(gas -> gas.unit() + " of " + gas)
                                                .toList())
                                        + ". For another unit, name the column as in 'CO2 (Mt)' or 'CO2 (Gt C)'.")
                        .withSubject(Subject.ofInput(step.getData())));
            }
            UnusedGasCheck.validateColumns(step, read.gases(), read.unused());
            addUnused(read.unused(), result);
            return new EmissionTable("own emissions", read.gases());
        }
        IamcEmissions read = IamcEmissions.read(
                table,
                StepInputs.given(step.getModel()),
                StepInputs.given(step.getScenario()),
                context.progress().silent());
        if (read.summedCo2()) {
            result.note(
                    "The table has no total of CO2, so energy, industry and land use are added up in the years that have both parts.");
        }
        UnusedGasCheck.validateVariables(step, read.gases(), read.unused());
        addUnused(read.unused(), result);
        return new EmissionTable(read.label(), read.gases());
    }

    private static void addUnused(List<String> variables, Result.Builder result) {
        if (!variables.isEmpty()) {
            result.note("These variables are not used: " + Names.list(variables) + ".")
                    .table(
                            "unused",
                            "The variables that are not used",
                            Table.of(TextColumn.of("variable", variables)),
                            ColumnSpec.ofKey("variable", "Variable"));
        }
    }
}
