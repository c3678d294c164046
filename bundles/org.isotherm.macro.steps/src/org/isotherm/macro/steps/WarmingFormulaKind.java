package org.isotherm.macro.steps;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.macro.growth.GrowthModel;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.WarmingFormula;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.WarmingPath;

/** Gives the paper's path of warming. */
final class WarmingFormulaKind implements StepKind<WarmingFormula> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.WARMING_FORMULA;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(WarmingPath.class);
    }

    @Override
    public Optional<Result> preview(WarmingFormula step, StepContext context) {
        return Optional.of(run(step, context));
    }

    @Override
    public Result run(WarmingFormula step, StepContext context) {
        WarmingPath path = GrowthModel.formulaWarming(step.getWarmingBy2100());
        return Result.builder()
                .figure(
                        "warming",
                        "Warming",
                        XyChart.of(
                                "Year",
                                "°C above " + path.baseline(),
                                Series.line("Warming", path.years(), path.degrees())))
                .table(
                        "warming",
                        "Warming",
                        Table.of(new NumberColumn("year", path.years()), new NumberColumn("warming", path.degrees())),
                        ColumnSpec.YEAR,
                        ColumnSpec.of("warming", "Warming", "°C above " + path.baseline()))
                .value(path)
                .build();
    }
}
