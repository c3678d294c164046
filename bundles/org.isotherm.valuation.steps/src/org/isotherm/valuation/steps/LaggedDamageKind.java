package org.isotherm.valuation.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ColumnSpec.Format;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.SamplingError;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.valuation.damages.LaggedLosses;
import org.isotherm.valuation.steps.model.LaggedDamage;
import org.isotherm.valuation.steps.model.ValuationPackage;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;

/** Bilal and Känzig's damages, as published or from an estimation. */
final class LaggedDamageKind implements StepKind<LaggedDamage> {
    private static final int YEARS_SHOWN = 26;

    @Override
    public EClass type() {
        return ValuationPackage.Literals.LAGGED_DAMAGE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(DamageModel.class);
    }

    @Override
    public Result run(LaggedDamage step, StepContext context) {
        Optional<String> estimation = StepInputs.given(step.getEstimation());
        DamageFunction function = estimation
                .map(name -> context.input(name, DamageFunction.class))
                .orElseGet(() ->
                        DamageFunction.of(step.getScale(), step.getDecay(), step.getRise(), EconomicScenario.YEARS));
        Result.Builder result = Result.builder();
        double error = estimation.isPresent() && step.isEstimatedError() && step.getRelativeError() == 0
                ? estimatedError(estimation.map(context::result), function, result)
                : step.getRelativeError();
        boolean published = Stream.of(
                        ValuationPackage.Literals.LAGGED_DAMAGE__SCALE,
                        ValuationPackage.Literals.LAGGED_DAMAGE__DECAY,
                        ValuationPackage.Literals.LAGGED_DAMAGE__RISE)
                .noneMatch(step::eIsSet);
        String label = StepInputs.given(step.getTitle())
                .orElse(
                        estimation.isPresent()
                                ? "Estimated lagged damages"
                                : published ? "Bilal and Känzig" : "Own lagged damages");
        DamageFunction scaled = function.scaled(step.getMultiplier());
        double[] years = Vectors.sequence(step.getDelay(), Math.min(YEARS_SHOWN, scaled.effects().length));
        double[] effects = Arrays.copyOf(scaled.effects(), years.length);
        double reach = error * Fan.WIDE.normalQuantile();
        Series line = Series.line(label, years, Vectors.scaled(effects, 100));
        return result.value(new LaggedLosses(label, function, step.getMultiplier(), error, step.getDelay()))
                .quantity(Quantity.of(
                                "lasting_loss",
                                "Productivity lost to one lasting degree",
                                -100 * Math.expm1(scaled.lastingEffect()),
                                "%")
                        .defined("Of warming above 2019, in every region, and with the multiplier."))
                .figure(
                        "effects",
                        "Productivity after one degree that lasts one year",
                        XyChart.of(
                                "Years later",
                                "%",
                                error == 0
                                        ? line
                                        : line.withBand(
                                                Fan.WIDE.label(),
                                                Arrays.stream(line.y())
                                                        .map(effect -> effect - reach * Math.abs(effect))
                                                        .toArray(),
                                                Arrays.stream(line.y())
                                                        .map(effect -> effect + reach * Math.abs(effect))
                                                        .toArray())))
                .table(tabulateEffects(years, effects, error))
                .note(
                        "Productivity is lost at unchanged capital, in an economy that grows. A cost from it is not the one of Bilal and Känzig's own growth model, which has no growth and another climate.")
                .citation(
                        "Bilal, A. and D. R. Känzig (2026). The macroeconomic impact of climate change: global vs. local temperature.")
                .build();
    }

    private static ResultTable tabulateEffects(double[] years, double[] effects, double relativeError) {
        ColumnSpec effect = ColumnSpec.ofEstimate("effect", "").withHeading("Change in log productivity");
        Table table = Table.of(new NumberColumn("years_later", years), new NumberColumn("effect", effects));
        if (relativeError > 0) {
            double margin = relativeError * Fan.WIDE.normalQuantile();
            table = table.with(new NumberColumn(
                            "lower",
                            Arrays.stream(effects)
                                    .map(value -> value - margin * Math.abs(value))
                                    .toArray()))
                    .with(new NumberColumn(
                            "upper",
                            Arrays.stream(effects)
                                    .map(value -> value + margin * Math.abs(value))
                                    .toArray()))
                    .with(new NumberColumn(
                            "relative_error",
                            Arrays.stream(effects).map(_ -> relativeError).toArray()));
        }
        return ResultTable.of(
                "effects",
                "Productivity after one degree that lasts one year",
                table,
                ColumnSpec.ofKey("years_later", "Years later"),
                effect,
                effect.deriveLower("lower", Fan.WIDE),
                effect.deriveUpper("upper", Fan.WIDE),
                ColumnSpec.of("relative_error", "Relative standard error").withFormat(Format.HIDDEN));
    }

    /** How far one standard error moves the estimate's size. */
    private static double estimatedError(Optional<Result> estimation, DamageFunction function, Result.Builder result) {
        Optional<DamageFunction> moved = estimation
                .flatMap(known -> known.value(SamplingError.class))
                .flatMap(error -> error.at(1, () -> 0).value(DamageFunction.class));
        if (moved.isEmpty() || function.lastingEffect() == 0) {
            result.warning(Diagnostic.of(
                            "valuation.no-estimated-error",
                            "No estimation gives an error, so these damages count as certain.")
                    .withSubject(Subject.ofParameter("estimatedError")));
            return 0;
        }
        double error = Math.abs(moved.get().lastingEffect() / function.lastingEffect() - 1);
        result.note("In draws, the size of the damages has a standard error of " + Numbers.rounded(100 * error, 3)
                + " % of the estimate. Their shape counts as known.");
        return error;
    }
}
