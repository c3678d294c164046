package org.isotherm.panel.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnOrigin;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Modifier;
import org.isotherm.values.response.Outcome;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.TemperatureResponse;
import org.isotherm.values.response.TemperatureVariable;
import org.isotherm.values.response.Timing;
import org.isotherm.values.response.Transform;

/** Extracts a regression's response to temperature, with the metadata that a projection or a valuation needs. */
public final class ResponseBuilder {
    private final PanelFit fit;
    private final TableSource data;
    private final TemperatureVariable variable;
    private final Map<String, Modifier> declaredModifiers;
    private final Set<String> movingVariables = new HashSet<>();

    /**
     * @param data the regression's dataset, of which only the metadata are read
     * @param declaredModifiers by variable; any other follows the rule {@code own}, or its dataset's moving average
     */
    public ResponseBuilder(
            PanelFit fit, TableSource data, TemperatureVariable variable, Map<String, Modifier> declaredModifiers) {
        this.fit = fit;
        this.data = data;
        this.variable = variable;
        this.declaredModifiers = declaredModifiers;
        movingVariables.add(variable.name());
        fit.variables().stream()
                .filter(name -> findModifier(name)
                        .filter(Modifier.Average.class::isInstance)
                        .isPresent())
                .forEach(movingVariables::add);
        List<String> modifiable = listModifiableVariables();
        for (String name : declaredModifiers.keySet()) {
            if (!modifiable.contains(name)) {
                throw new InputException(
                        "The Modifier of '" + name + "' has no effect, since no term multiplies '" + variable.name()
                                + "' by it. Remove it, or name another variable. " + Names.suggest(name, modifiable));
            }
        }
    }

    private Optional<Modifier> findModifier(String name) {
        return Optional.<Modifier>ofNullable(declaredModifiers.get(name))
                .or(() -> findMovingAverage(data.column(name), variable.name()));
    }

    /** Returns the window of {@code column}, if its dataset computes it as a moving average of {@code temperature}. */
    public static Optional<Modifier.Average> findMovingAverage(ColumnInfo column, String temperature) {
        return column.origin() instanceof ColumnOrigin.MovingAverage(ColumnInfo input, int years, int lag)
                        && input.name().equals(temperature)
                ? Optional.of(new Modifier.Average(years, lag))
                : Optional.empty();
    }

    private boolean isMoving(Regressor regressor) {
        return movingVariables.stream().anyMatch(regressor::uses);
    }

    private boolean isInResponse(Regressor regressor) {
        return isMoving(regressor) || regressor.uses(fit.sample().getOutcome().variable());
    }

    private List<String> listModifiableVariables() {
        return fit.regressors().stream()
                .filter(this::isMoving)
                .flatMap(regressor -> regressor.factors().stream())
                .map(Factor::variable)
                .filter(name -> !name.equals(variable.name()))
                .distinct()
                .toList();
    }

    private List<Regressor> listFixedRegressors() {
        return fit.regressors().stream()
                .filter(regressor -> !isInResponse(regressor))
                .toList();
    }

    /**
     * Returns, for each regressor that is held fixed, its largest absolute correlation with the temperature once the
     * effects are removed. The temperature is taken at each lag and difference that the terms use.
     */
    public Map<Regressor, Double> correlateFixedRegressors() {
        return fit.sample()
                .correlateWithinEffects(
                        listFixedRegressors(),
                        fit.regressors().stream()
                                .flatMap(regressor -> regressor.factors().stream())
                                .filter(factor -> factor.variable().equals(variable.name()))
                                .map(factor -> new Regressor(List.of(new Factor(
                                        factor.variable(),
                                        new Transform.Power(1),
                                        factor.differenced(),
                                        factor.lag()))))
                                .distinct()
                                .toList());
    }

    /** @param binBandwidth in °C; empty for each unit's standard deviation of temperature */
    public TemperatureResponse build(Optional<Outcome.Kind> declaredKind, OptionalDouble binBandwidth) {
        new TermValidator(data, variable.name(), movingVariables, fit.sample().getOutcome()).validate(fit.regressors());
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Outcome outcome = new OutcomeClassifier(fit.sample()).classify(declaredKind, notes, warnings);
        List<Regressor> regressors =
                fit.regressors().stream().filter(this::isInResponse).toList();
        notes.add("The response consists of " + listNames(regressors) + "."
                + (listFixedRegressors().isEmpty()
                        ? ""
                        : " These regressors are held fixed: " + listNames(listFixedRegressors()) + "."));
        UnitStatistics statistics = new UnitStatistics(fit.sample());
        Map<String, Modifier> modifiers = new LinkedHashMap<>();
        listModifiableVariables()
                .forEach(name ->
                        modifiers.put(name, findModifier(name).orElseGet(() -> statistics.createOwnRule(name))));
        ToDoubleFunction<String> bandwidths = _ -> binBandwidth.orElse(0) * variable.unitsPerCelsius();
        if (hasBins()) {
            bandwidths = binBandwidth.isPresent() ? bandwidths : statistics.computeBandwidths(variable.name());
            warnings.add("With bins, a country that stays far from every edge does not respond to warming.");
            notes.add(
                    binBandwidth.orElse(1) == 0
                            ? "The bins are sharp."
                            : "Each bin is replaced by its probability under a normal distribution, whose standard deviation is "
                                    + (binBandwidth.isPresent()
                                            ? Numbers.exact(binBandwidth.getAsDouble()) + " °C."
                                            : "that of the country's temperature in the sample."));
        }
        int[] indices = regressors.stream().mapToInt(fit.regressors()::indexOf).toArray();
        TemperatureResponse response = new TemperatureResponse(
                variable,
                outcome,
                regressors,
                Arrays.stream(indices)
                        .mapToDouble(index -> fit.coefficients()[index])
                        .toArray(),
                fit.covariance().matrix().getSubMatrix(indices, indices).getData(),
                modifiers,
                bandwidths,
                List.copyOf(notes),
                List.copyOf(warnings));
        if (new ResponseRule(response, Timing.BY_YEAR, 1).isExplosive(response.coefficients())) {
            throw new InputException(
                    "The estimated feedback of "
                            + listNames(regressors.stream()
                                    .filter(response::isFeedback)
                                    .toList())
                            + " is explosive: its recursion has a root above 1 in modulus. Refit without these terms, or with other lags.");
        }
        return response;
    }

    /** Whether a term contains a bin of the temperature or of its moving average. */
    public boolean hasBins() {
        return fit.regressors().stream()
                .flatMap(regressor -> regressor.factors().stream())
                .anyMatch(factor ->
                        movingVariables.contains(factor.variable()) && factor.transform() instanceof Transform.Bin);
    }

    private static String listNames(List<Regressor> regressors) {
        return Names.list(regressors.stream().map(Regressor::name).toList());
    }
}
