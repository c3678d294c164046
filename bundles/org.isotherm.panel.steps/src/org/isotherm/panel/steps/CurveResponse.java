package org.isotherm.panel.steps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.TableSource;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.panel.projection.Curve;
import org.isotherm.panel.projection.ResponseBuilder;
import org.isotherm.panel.projection.UnitStatistics;
import org.isotherm.panel.steps.model.HeldValue;
import org.isotherm.panel.steps.model.OutcomeKind;
import org.isotherm.panel.steps.model.ResponseCurve;
import org.isotherm.values.response.Modifier;
import org.isotherm.values.response.Outcome;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.ResponseSource;
import org.isotherm.values.response.TemperatureResponse;

/** Maps a curve's settings to the estimate that projections and valuations use. */
final class CurveResponse implements ResponseSource {
    private static final double MAX_FIXED_CORRELATION = 0.7;
    private static final Modifier.Average DEFAULT_WINDOW = new Modifier.Average(30, 1);

    private final ResponseCurve step;
    private final Curve curve;
    private final TableSource data;
    private final CurveUnit unit;
    private final Map<String, Modifier> modifiers = new LinkedHashMap<>();

    /** Rejects the settings that have no effect. Any other error is deferred until a step requests the response. */
    CurveResponse(ResponseCurve step, Curve curve, TableSource data, CurveUnit unit) {
        this.step = step;
        this.curve = curve;
        this.data = data;
        this.unit = unit;
        for (var part : step.getModifiers()) {
            if (modifiers.put(data.column(part.getVariable()).name(), createModifier(part)) != null) {
                throw new InputException("'" + part.getVariable() + "' has more than one Modifier.");
            }
        }
        if (!new ResponseBuilder(curve.fit(), data, unit.variable(), modifiers).hasBins()
                && step.getBinBandwidth() != null) {
            throw new InputException(
                    "binBandwidth has no effect, since no term contains bins of '" + step.getVariable() + "'.",
                    QuickFix.set("binBandwidth", ""));
        }
    }

    private Modifier createModifier(org.isotherm.panel.steps.model.Modifier part) {
        ColumnInfo column = data.column(part.getVariable());
        String name = column.name();
        if (!curve.fit().variables().contains(name)) {
            throw new InputException("The Modifier of '" + name
                    + "' has no effect, since no term of the regression contains it. Remove it.");
        }
        UnitStatistics statistics = new UnitStatistics(curve.fit().sample());
        return switch (part.getRule()) {
            case OWN -> statistics.createOwnRule(name);
            case AVERAGE -> {
                Modifier.Average window = ResponseBuilder.findMovingAverage(column, step.getVariable())
                        .orElse(DEFAULT_WINDOW);
                yield new Modifier.Average(
                        Objects.requireNonNullElse(part.getYears(), window.years()),
                        Objects.requireNonNullElse(part.getLag(), window.lag()));
            }
            case INCOME ->
                new Modifier.Income(
                        Specifications.given(part.getThreshold()),
                        statistics.parseValue(name, part.getPoor()),
                        statistics.parseValue(name, part.getRich()));
            case CONSTANT -> new Modifier.Constant(statistics.parseValue(name, Objects.toString(part.getValue(), "")));
        };
    }

    @Override
    public TemperatureResponse getResponse(String stepName) {
        return buildResponse(stepName, modifiers);
    }

    /** Returns the response in which each held variable has its value in {@code poor} up to the income threshold. */
    TemperatureResponse getResponse(String stepName, CurveResponse poor, OptionalDouble threshold) {
        new Checks()
                .that(
                        Arrays.equals(
                                        poor.curve.fit().coefficients(),
                                        curve.fit().coefficients())
                                && poor.step.getVariable().equals(step.getVariable()),
                        "The curve for poor countries must come from the same regression, and have the same variable.")
                .that(
                        poor.step.getModifiers().isEmpty()
                                && (poor.step.getOutcomeKind() == OutcomeKind.AUTO
                                        || poor.step.getOutcomeKind() == step.getOutcomeKind())
                                && (poor.step.getBinBandwidth() == null
                                        || poor.step.getBinBandwidth().equals(step.getBinBandwidth())),
                        "Only the held values of poorCurve have an effect. Move its modifiers, outcomeKind and binBandwidth to '"
                                + stepName + "'.")
                .orThrow();
        List<String> heldVariables = Stream.concat(step.getAt().stream(), poor.step.getAt().stream())
                .map(HeldValue::getVariable)
                .distinct()
                .toList();
        new Checks()
                .that(!heldVariables.isEmpty(), "poorCurve has no effect, since neither curve has a held value.")
                .that(
                        heldVariables.stream().noneMatch(modifiers::containsKey),
                        "With a poorCurve the held values apply, so remove their variables' Modifier from '" + stepName
                                + "'.")
                .orThrow();
        Map<String, Modifier> combined = new LinkedHashMap<>(modifiers);
        heldVariables.forEach(name -> combined.put(
                name, new Modifier.Income(threshold, poor.curve.getHeldValue(name), curve.getHeldValue(name))));
        return buildResponse(stepName, combined);
    }

    private TemperatureResponse buildResponse(String stepName, Map<String, Modifier> rules) {
        try {
            ResponseBuilder builder = new ResponseBuilder(curve.fit(), data, unit.variable(), rules);
            TemperatureResponse response = builder.build(
                    Optional.of(step.getOutcomeKind())
                            .filter(kind -> kind != OutcomeKind.AUTO)
                            .map(kind -> Outcome.Kind.valueOf(kind.name())),
                    Specifications.given(step.getBinBandwidth()));
            if (unit.error().isPresent()) {
                throw unit.error().get();
            }
            builder.correlateFixedRegressors().forEach(this::checkFixedRegressor);
            StandardErrorCheck.requireErrors(curve.fit(), response.regressors(), step.getRegression());
            return response;
        } catch (InputException e) {
            String message = "In the curve '" + stepName + "': " + e.getMessage();
            throw QuickFix.findIn(e)
                    .map(fix -> new InputException(
                            message,
                            fix.step().orElse(step.getName()).equals(step.getName()) ? fix.inStep(stepName) : fix))
                    .orElseGet(() -> new InputException(message, e));
        }
    }

    private void checkFixedRegressor(Regressor regressor, double correlation) {
        if (correlation > MAX_FIXED_CORRELATION
                && regressor.factors().stream()
                        .noneMatch(factor -> Plausibility.isConfirmed(step, factor.variable()))) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    regressor.factors().getFirst().variable(),
                    "The term " + regressor.name() + " would be held fixed under warming, but its correlation with '"
                            + step.getVariable()
                            + "' is " + Numbers.rounded(correlation, 3)
                            + " in size once the effects are removed. Write it as a term of '"
                            + step.getVariable() + "', such as " + step.getVariable() + "^2.");
        }
    }
}
