package org.isotherm.macro.steps;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.shock.Predictability;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.PredictabilityTest;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.BarChart;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Tests whether a shock can be foreseen. */
final class PredictabilityTestKind implements StepKind<PredictabilityTest> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.PREDICTABILITY_TEST;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                Presets.of("Predictability, 1960-2019", "pwt-predictability"),
                Presets.of("Predictability, 1860-2019", "bu-predictability"));
    }

    @Override
    public Result run(PredictabilityTest step, StepContext context) {
        List<Variable> predictors = MacroSettings.variables(step.getPredictors());
        Panel panel = MacroSettings.panel(
                step,
                Stream.concat(Stream.of(step.getShock()), predictors.stream().map(Variable::column))
                        .toList(),
                context);
        Predictability regression = new Predictability(
                step.getShock(), predictors, step.getLags(), Window.of(step.getFirstYear(), step.getLastYear()));
        List<Predictability.BlockTest> tests = regression.test(panel);
        TableBuilder table = new TableBuilder("block", "f", "restrictions", "degrees_of_freedom", "p_value", "n");
        tests.forEach(test -> table.row(
                test.block(), test.statistic(), test.restrictions(), test.freedom(), test.probability(), test.rows()));
        VariableLabels labels = VariableLabels.of(step, context);
        Map<String, String> blockLabels = labels.mapVariables(predictors);
        Map<String, String> termLabels =
                labels.mapTerms(Stream.concat(Stream.of(Variable.level(step.getShock())), predictors.stream())
                        .map(variable -> new Lags(variable, 1, step.getLags())));
        return Result.builder()
                .quantity(Quantity.of(
                                "p_value",
                                "p-value of all predictors",
                                tests.get(predictors.size()).probability(),
                                "")
                        .defined("A small value means that the shock can be foreseen."))
                .figure(
                        "tests",
                        "Do other variables predict " + labels.formatInline(step.getShock()) + "?",
                        BarChart.of(
                                "p-value",
                                tests.stream()
                                        .map(test -> blockLabels.getOrDefault(test.block(), test.block()))
                                        .toList(),
                                BarChart.Group.of("", table.build().numbers("p_value"))))
                .table(
                        "tests",
                        "Classical F tests for dropping each block of lags",
                        table.build(),
                        ColumnSpec.ofKey("block", "Predictor").withCellLabels(blockLabels),
                        ColumnSpec.of("f", "F statistic"),
                        ColumnSpec.of("restrictions", "Restrictions"),
                        ColumnSpec.of("degrees_of_freedom", "Degrees of freedom"),
                        ColumnSpec.of("p_value", "p-value"),
                        Responses.ROW_COUNT)
                .table(CoefficientTables.declareTable(
                        "The regression on all predictors, with classical errors",
                        CoefficientTables.of(regression.coefficients(panel)),
                        termLabels))
                .note("The shock is regressed on a constant and " + step.getLags()
                        + " lags of itself and of each predictor, in "
                        + tests.getFirst().rows() + " years.")
                .build();
    }
}
