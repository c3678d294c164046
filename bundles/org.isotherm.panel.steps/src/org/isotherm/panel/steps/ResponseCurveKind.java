package org.isotherm.panel.steps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Percentiles;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.panel.projection.Curve;
import org.isotherm.panel.regression.Estimate;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.steps.model.ModifierRule;
import org.isotherm.panel.steps.model.PanelPackage;
import org.isotherm.panel.steps.model.ResponseCurve;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.response.ResponseSource;

/** Draws the response to one variable, and finds its optimum. */
final class ResponseCurveKind implements StepKind<ResponseCurve> {
    private static final int POINTS = 101;

    @Override
    public EClass type() {
        return PanelPackage.Literals.RESPONSE_CURVE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(BandedCurve.class, ResponseSource.class);
    }

    @Override
    public Optional<List<String>> choices(
            ResponseCurve step, Setting setting, Function<String, Optional<Result>> results) {
        if (!setting.parameter().name().equals("variable")) {
            return Optional.empty();
        }
        return Optional.of(Specifications.given(step.getRegression())
                .flatMap(results)
                .flatMap(result -> result.value(PanelFit.class))
                .map(PanelFit::variables)
                .orElse(List.of()));
    }

    @Override
    public void check(ResponseCurve step, Problems problems) {
        step.getModifiers().stream()
                .filter(part -> part.getRule() == ModifierRule.CONSTANT
                        && Specifications.given(part.getValue()).isEmpty())
                .forEach(part ->
                        problems.add(part, PanelPackage.Literals.MODIFIER__VALUE, "The rule constant needs a value."));
    }

    @Override
    public Result run(ResponseCurve step, StepContext context) {
        PanelFit fit = context.input(step.getRegression(), PanelFit.class);
        List<double[]> draws = getDraws(step, fit, context);
        Curve curve = new Curve(
                fit,
                step.getVariable(),
                step.getAt().stream()
                        .map(held -> new Curve.Held(held.getVariable(), held.getValue()))
                        .toList());
        StandardErrorCheck.requireErrors(fit, curve.getActiveRegressors(), step.getRegression());
        String dataset = TermLabels.findDataset(step, step.getRegression());
        CurveUnit unit = CurveUnit.of(step, curve, dataset, context);
        Confidence level = new Confidence(step.getConfidence());
        double lowest = StatUtils.min(curve.observed());
        double span = StatUtils.max(curve.observed()) - lowest;
        double[] grid = IntStream.range(0, POINTS)
                .mapToDouble(point -> unit.convertFromData(lowest + span * point / (POINTS - 1)))
                .toArray();
        Table drawn = table(step, curve, unit, draws, grid);
        TermLabels labels = TermLabels.of(step, step.getRegression(), context);
        String outcomeUnit = Specifications.given(step.getOutcomeUnit()).orElse("");
        String outcome = labels.formatOutcome(fit, outcomeUnit);
        String variable = labels.formatVariable(step.getVariable(), unit.label());
        Result.Builder result = Result.builder()
                .value(new BandedCurve(
                        curve, draws, Specifications.given(step.getBootstrap()).isPresent()))
                .value(new CurveResponse(step, curve, context.input(dataset, TableSource.class), unit))
                .note(
                        "The variable has its value in every year, so lags add up and differences vanish. The curve holds any lags of the outcome fixed, while a projection or a cost includes their feedback.")
                .note(
                        draws.isEmpty()
                                ? "The bands come from the standard errors."
                                : "The bands of the response and the optimum are percentiles of " + draws.size()
                                        + " draws. That of the marginal effect comes from the standard errors.");
        List<ColumnSpec> columns = declareColumns(step, variable, unit, level);
        String title = "The response and the marginal effect";
        String settings = Specifications.describeSettings(fit.sample().specification());
        String note = "Outcome: " + outcome + ". " + settings;
        Optional<Curve> cumulative = curve.findCumulativeCurve();
        CurveFigures figures = new CurveFigures(variable, level, unit);
        double[] points =
                step.getPoints().stream().mapToDouble(Double::doubleValue).toArray();
        if (cumulative.isPresent()) {
            String subject = labels.formatCumulativeOutcome(fit, outcomeUnit);
            String levelTitle = "The effect on " + subject;
            Table levels = table(step, cumulative.get(), unit, draws, grid);
            figures.addFigures(result, cumulative.get(), levels, levelTitle, "Effect on " + subject, subject);
            Table listed = points.length == 0 ? levels : table(step, cumulative.get(), unit, draws, points);
            result.table(new ResultTable("level-curve", levelTitle, listed, columns)
                    .withNote("Outcome: " + subject + ". " + settings)
                    .withExcerpt(row -> row % 10 == 0));
            result.note("The variable enters only as differences, so the figures show the effect on " + subject + ".");
            title = "The permanent response of " + outcome + ", which is 0";
        } else {
            String figureTitle = "The response, above the distribution of the data";
            figures.addFigures(result, curve, drawn, figureTitle, "Response of " + outcome, outcome);
        }
        if (points.length > 0) {
            result.table(
                    new ResultTable("curve", title, table(step, curve, unit, draws, points), columns).withNote(note));
        }
        result.table(new ResultTable(
                        step.getPoints().isEmpty() ? "curve" : "plotted-curve",
                        step.getPoints().isEmpty() ? title : title + ", as plotted",
                        drawn,
                        columns)
                .withNote(note)
                .withExcerpt(row -> row % 10 == 0));
        if (!step.getAt().isEmpty()) {
            result.note(
                    "The held values set where the curve is drawn. A projection or a cost follows each variable's Modifier, or each country's own value.");
        }
        curve.optimum().ifPresentOrElse(optimum -> addOptimum(result, optimum, unit, curve, draws, level), () -> {
            if (cumulative.isEmpty()) {
                addHighestPoint(result, drawn, unit);
            }
        });
        return result.build();
    }

    private static List<double[]> getDraws(ResponseCurve step, PanelFit fit, StepContext context) {
        Optional<Bootstrapped> bootstrap =
                Specifications.given(step.getBootstrap()).map(name -> context.input(name, Bootstrapped.class));
        if (bootstrap.isPresent() && !Arrays.equals(bootstrap.get().fit().coefficients(), fit.coefficients())) {
            throw new InputException("The bootstrap '" + step.getBootstrap() + "' draws another regression than '"
                            + step.getRegression() + "'.")
                    .withSubject(Subject.ofParameter("bootstrap"));
        }
        return bootstrap.map(Bootstrapped::draws).orElse(List.of());
    }

    private static List<ColumnSpec> declareColumns(
            ResponseCurve step, String variable, CurveUnit unit, Confidence level) {
        String outcomeUnit = Specifications.given(step.getOutcomeUnit()).orElse("");
        String slopeUnit = (outcomeUnit + " per " + (unit.label().isEmpty() ? "unit" : unit.label())).strip();
        return Stream.concat(
                        Stream.of(ColumnSpec.ofKey("value", variable)),
                        Stream.of(
                                        ColumnSpec.ofEstimate("response", outcomeUnit)
                                                .withHeading("Response"),
                                        ColumnSpec.ofEstimate("slope", slopeUnit)
                                                .withHeading("Marginal effect"))
                                .flatMap(estimate -> Stream.of(
                                        estimate,
                                        estimate.derive(
                                                estimate.name() + "_se", estimate.heading() + ", standard error"),
                                        estimate.derive(
                                                estimate.name() + "_lower",
                                                estimate.heading() + ", lower " + level.label() + " limit"),
                                        estimate.derive(
                                                estimate.name() + "_upper",
                                                estimate.heading() + ", upper " + level.label() + " limit"))))
                .toList();
    }

    private static void addHighestPoint(Result.Builder result, Table drawn, CurveUnit unit) {
        double[] response = drawn.numbers("response");
        if (StatUtils.max(response) == StatUtils.min(response)) {
            result.note(
                    "A permanent value of the variable has no permanent effect, so the curve is flat and has no optimum.");
            return;
        }
        int highest = IntStream.range(0, POINTS)
                .boxed()
                .max(Comparator.comparingDouble(point -> response[point]))
                .orElseThrow();
        result.quantity(Quantity.of("optimum", "Highest point drawn", drawn.numbers("value")[highest], unit.label())
                .defined("The response is not quadratic, so this has no standard error."));
    }

    private static void addOptimum(
            Result.Builder result,
            Curve.Optimum optimum,
            CurveUnit unit,
            Curve curve,
            List<double[]> draws,
            Confidence level) {
        Estimate position = optimum.place();
        Quantity quantity = Quantity.of(
                        "optimum",
                        optimum.isMaximum() ? "Optimum" : "Lowest point",
                        unit.convertFromData(position.value()),
                        unit.label())
                .defined(
                        "Where the marginal effect is 0, in the variable's unit. Its standard error by the delta method is "
                                + Numbers.rounded(position.error() / unit.factor(), 3) + ".");
        ColumnSpec column = ColumnSpec.ofEstimate("estimate", unit.label());
        TableBuilder row = new TableBuilder("estimate", "standard_error");
        row.row(quantity.value(), position.error() / unit.factor());
        result.table(
                "optimum",
                "The turning point, with its standard error by the delta method",
                row.build(),
                column,
                column.deriveStandardError("standard_error"));
        Percentiles band = band(position, draws, curve::optimumAt, level);
        // The confidence set of a ratio is unbounded if that of its denominator contains 0 (Fieller 1954).
        if (Math.abs(optimum.curvature().value()) > optimum.curvature().margin(level)
                && position.value() >= band.lower()
                && position.value() <= band.upper()) {
            result.quantity(
                    quantity.within(unit.convertFromData(band.lower()), unit.convertFromData(band.upper()), level));
        } else {
            result.quantity(quantity)
                    .warning(
                            "panel.unbounded-optimum",
                            "The turning point has no bounded " + level.label()
                                    + " interval, since these data do not determine the sign of the curvature.");
        }
        if (!optimum.isMaximum()) {
            result.warning("panel.minimum", "The response has a minimum, and no optimum.");
        }
        if (!optimum.isWithinData()) {
            result.warning("panel.optimum-outside-data", "The turning point lies outside the data.");
        }
    }

    private static Percentiles band(
            Estimate estimate, List<double[]> draws, ToDoubleFunction<double[]> ofDraw, Confidence level) {
        double margin = estimate.margin(level);
        return draws.isEmpty()
                ? new Percentiles(estimate.value() - margin, estimate.value() + margin)
                : Percentiles.of(draws.stream().mapToDouble(ofDraw), level);
    }

    private static Table table(ResponseCurve step, Curve curve, CurveUnit unit, List<double[]> draws, double[] points) {
        Confidence level = new Confidence(step.getConfidence());
        DoubleFunction<double[]> weights = curve.weights(Specifications.given(step.getReference()).stream()
                .map(unit::convertToData)
                .findFirst());
        TableBuilder rows = new TableBuilder(
                "value",
                "response",
                "response_se",
                "response_lower",
                "response_upper",
                "slope",
                "slope_se",
                "slope_lower",
                "slope_upper");
        for (double point : points) {
            double[] ofPoint = weights.apply(unit.convertToData(point));
            Estimate response = curve.fit().combination(ofPoint);
            Percentiles band = band(response, draws, draw -> Vectors.dot(ofPoint, draw), level);
            Estimate slope = curve.slope(unit.convertToData(point))
                    .map(raw -> new Estimate(
                            raw.value() * unit.factor(), raw.error() * unit.factor(), raw.degreesOfFreedom()))
                    .orElse(new Estimate(Double.NaN, Double.NaN, 1));
            double margin = slope.margin(level);
            rows.row(
                    point,
                    response.value(),
                    response.error(),
                    band.lower(),
                    band.upper(),
                    slope.value(),
                    slope.error(),
                    slope.value() - margin,
                    slope.value() + margin);
        }
        return rows.build();
    }
}
