package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.growth.DamageFit;
import org.isotherm.macro.growth.DamageTarget;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.growth.ScaleUncertainty;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.steps.model.DamageEstimation;
import org.isotherm.macro.steps.model.FitTarget;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.SamplingError;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.DamageFunction;

/** Fits the damage function to a response. */
final class DamageEstimationKind implements StepKind<DamageEstimation> {
    private static final int YEARS_SHOWN = 26;
    private static final ColumnSpec EFFECT = ColumnSpec.ofEstimate("effect", "").withHeading("Effect of one degree");

    @Override
    public EClass type() {
        return MacroPackage.Literals.DAMAGE_ESTIMATION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(DamageFunction.class, DamageFit.class, SamplingError.class);
    }

    @Override
    public Result run(DamageEstimation step, StepContext context) {
        Result.Builder result = Result.builder();
        ResponseUnitCheck.check(step, step.getResponse(), result, context);
        DamageTarget target = new DamageTarget(
                context.input(step.getResponse(), ShockResponse.class),
                step.getTarget() == FitTarget.TRANSITORY,
                step.getTailCap() == null ? OptionalDouble.empty() : OptionalDouble.of(step.getTailCap()));
        DamageFit fit = target.fit(MacroSettings.economy(step));
        if (context.result(step.getResponse()).value(ResponseError.Draw.class).isEmpty()) {
            DamageDecayCheck.check(step, fit, step.getName());
        }
        DamageFunction damages = fit.curve().function();
        Optional<ScaleUncertainty> uncertainty = target.uncertainty();
        if (uncertainty.isEmpty()) {
            MacroSettings.rejectUnusedConfidence(step, step.getResponse());
        }
        Confidence level = new Confidence(step.getConfidence());
        Function<double[], BandedResponse> banded = values -> BandedResponse.normal(
                uncertainty.map(known -> known.proportional(values)).orElseGet(() -> Response.withoutErrors(values)),
                level);
        BandedResponse effects = banded.apply(damages.effects());
        addHeadlines(result, damages)
                .figure(
                        "damage-function",
                        "Productivity after one degree that lasts one year",
                        XyChart.of(
                                "Years later",
                                "%",
                                Responses.series(
                                        "Damage function",
                                        banded.apply(
                                                Vectors.scaled(Arrays.copyOf(damages.effects(), YEARS_SHOWN), 100)),
                                        0)))
                .table(
                        "damage-function",
                        Responses.withBands("Change in log productivity", level),
                        Table.of(
                                new NumberColumn("years_later", Vectors.sequence(0, Economy.YEARS)),
                                new NumberColumn("effect", damages.effects()),
                                new NumberColumn("lower", effects.lower()),
                                new NumberColumn("upper", effects.upper())),
                        ColumnSpec.ofKey("years_later", "Years later"),
                        EFFECT,
                        EFFECT.deriveLower("lower", level),
                        EFFECT.deriveUpper("upper", level));
        addFit(result, fit, banded, estimatedCapital(step, target, context));

        uncertainty.ifPresent(known -> {
            result.value(known)
                    .value(new SizeError(damages, fit, target, known))
                    .table(new StatisticsTable()
                            .addRow("relative_error", "Standard error, % of the damages", 100 * known.relativeError())
                            .build("uncertainty", "The uncertainty of the damages"))
                    .note("The bands let only the size of the damages vary, with a standard error of "
                            + Numbers.rounded(100 * known.relativeError(), 4)
                            + " %: the mean ratio of standard error to estimated output at horizons 2 to 6.");
            if (known.relativeError() > 1) {
                result.warning(
                        "macro.damage-sign-unknown",
                        "The standard error of the damages exceeds their size, so their sign is not known.");
            }
        });

        return result.table(
                        "parameters",
                        "ζ(s) = A exp(−Bs) (1 − exp(−Cs))",
                        new TableBuilder("parameter", "value")
                                .row("A·C", fit.curve().initialSlope())
                                .row("B + C/2", fit.curve().effectiveDecay())
                                .row("sum of squares", fit.squaredError())
                                .build(),
                        ColumnSpec.ofKey("parameter", "Parameter"),
                        ColumnSpec.of("value", "Value").withFormat(ColumnSpec.Format.ROW_VALUE))
                .note("Responses pin down A·C and B + C/2, but seldom A and C apart.")
                .citation(MacroModule.CITATION)
                .value(damages)
                .value(fit)
                .value(target)
                .build();
    }

    private static Result.Builder addHeadlines(Result.Builder result, DamageFunction damages) {
        return result.quantity(Quantity.of("peak_damage", "Peak loss of productivity", damages.peakDamage(), "%")
                        .listedAs("Peak damage")
                        .defined("The largest loss of productivity after one degree that lasts one year."))
                .quantity(Quantity.of(
                                "lasting_effect",
                                "Lasting change in productivity",
                                100 * damages.lastingEffect(),
                                "log points per °C")
                        .listedAs("Lasting effect")
                        .defined("The change in productivity for each degree of lasting warming."));
    }

    /** The same error as in the bands of a scenario. */
    private record SizeError(DamageFunction damages, DamageFit fit, DamageTarget target, ScaleUncertainty size)
            implements SamplingError {
        @Override
        public String description() {
            return "The size of the damages is normal, with a standard error of "
                    + Numbers.rounded(100 * size.relativeError(), 3)
                    + " % of the estimate. Their shape counts as known.";
        }

        @Override
        public Result at(double deviation, DoubleSupplier rest) {
            DamageFunction drawn = damages.scaled(1 + deviation * size.relativeError());
            return addHeadlines(Result.builder(), drawn)
                    .value(drawn)
                    .value(fit)
                    .value(target)
                    .build();
        }
    }

    /** At the horizons of the fit, with NaN where it is not known. */
    private static double[] estimatedCapital(DamageEstimation step, DamageTarget target, StepContext context) {
        double[] values = Cells.constant(target.responses().outcome().length(), Double.NaN);
        if (step.getCapital() != null) {
            context.result(step.getCapital())
                    .value(FittedProjection.class)
                    .ifPresent(capital -> context.result(step.getResponse())
                            .value(FittedProjection.class)
                            .ifPresent(output -> output.requireShock(capital, step.getResponse())));
            ShockResponse capital =
                    context.input(step.getCapital(), ShockResponse.class).standardised();
            double[] known = target.transitory()
                    ? capital.transitory()
                    : capital.outcome().estimates();
            System.arraycopy(known, 0, values, 0, Math.min(known.length, values.length));
        }
        return values;
    }

    private static void addFit(
            Result.Builder result,
            DamageFit fit,
            Function<double[], BandedResponse> banded,
            double[] estimatedCapital) {
        double[] horizons = Vectors.sequence(0, fit.target().length);
        BandedResponse output = banded.apply(fit.output());
        BandedResponse capital = banded.apply(fit.capital());
        List<Series> capitalLines = new ArrayList<>(List.of(Responses.series("Model capital", capital, 0)));
        if (!Double.isNaN(estimatedCapital[0])) {
            capitalLines.add(
                    Series.line("Estimated capital", horizons, estimatedCapital).styled(Series.Style.POINTS));
        }
        result.figure(
                        "fit",
                        "The model's fit to the response of output",
                        Responses.chart(
                                "%",
                                List.of(
                                        Responses.series("Model output", output, 0),
                                        Series.line("Estimated output", horizons, fit.target())
                                                .styled(Series.Style.POINTS))))
                .figure("capital", "The response of capital, which is not targeted", Responses.chart("%", capitalLines))
                .table(
                        "fit",
                        Responses.withBands("The model's fit", output.level()),
                        Table.of(
                                new NumberColumn("horizon", horizons),
                                new NumberColumn("target", fit.target()),
                                new NumberColumn("output", fit.output()),
                                new NumberColumn("output_lower", output.lower()),
                                new NumberColumn("output_upper", output.upper()),
                                new NumberColumn("capital", fit.capital()),
                                new NumberColumn("capital_lower", capital.lower()),
                                new NumberColumn("capital_upper", capital.upper()),
                                new NumberColumn("estimated_capital", estimatedCapital)),
                        ColumnSpec.ofHorizon("years"),
                        ColumnSpec.of("target", "Estimated output", "%"),
                        ColumnSpec.of("output", "Model output", "%"),
                        ColumnSpec.of("output_lower", "Model output: lower limit", "%"),
                        ColumnSpec.of("output_upper", "Model output: upper limit", "%"),
                        ColumnSpec.of("capital", "Model capital", "%"),
                        ColumnSpec.of("capital_lower", "Model capital: lower limit", "%"),
                        ColumnSpec.of("capital_upper", "Model capital: upper limit", "%"),
                        ColumnSpec.of("estimated_capital", "Estimated capital", "%")
                                .withFormat(
                                        Double.isNaN(estimatedCapital[0])
                                                ? ColumnSpec.Format.HIDDEN
                                                : ColumnSpec.Format.DEFAULT));
    }
}
