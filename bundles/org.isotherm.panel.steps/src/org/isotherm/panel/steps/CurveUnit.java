package org.isotherm.panel.steps;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.TableSource;
import org.isotherm.data.TemperatureUnit;
import org.isotherm.data.steps.CelsiusColumn;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.InputException;
import org.isotherm.panel.projection.Curve;
import org.isotherm.panel.steps.model.ResponseCurve;
import org.isotherm.solver.module.StepContext;
import org.isotherm.values.response.TemperatureVariable;

/**
 * The unit of a curve's variable in the data, and the unit in which the curve is reported.
 *
 * @param variable takes an undeclared unit as °C
 * @param label the reported unit
 * @param offset with {@code factor}: a value in the data is {@code offset + factor * reported}
 * @param error why the variable cannot be taken as a temperature, for the steps that need one
 */
record CurveUnit(
        TemperatureVariable variable, String label, double offset, double factor, Optional<InputException> error) {
    /** Anomalies stay within this distance of 0, in °C. Levels in °F or K do not. */
    private static final double MAX_ANOMALY = 10;

    /** Throws the error at once if the curve is to be reported in °C. */
    static CurveUnit of(ResponseCurve step, Curve curve, String dataset, StepContext context) {
        String name = step.getVariable();
        String declared = context.input(dataset, TableSource.class).column(name).unit();
        String label = Specifications.given(step.getVariableUnit()).orElse(declared);
        TemperatureUnit dataUnit = TemperatureUnit.parse(declared)
                .or(() -> TemperatureUnit.parse(label))
                .orElse(TemperatureUnit.CELSIUS);
        TemperatureUnit reportedUnit = TemperatureUnit.parse(label).orElse(dataUnit);
        double min = StatUtils.min(curve.observed());
        double max = StatUtils.max(curve.observed());
        boolean isAnomaly = dataUnit.convertDifferenceToCelsius(Math.max(-min, max)) < MAX_ANOMALY;
        Optional<InputException> error = Optional.empty();
        try {
            if (dataUnit == TemperatureUnit.CELSIUS
                    || TemperatureUnit.parse(declared).isPresent()) {
                CelsiusColumn.require(
                        step,
                        dataset,
                        name,
                        curve.isLinear() ? CelsiusColumn.Kind.EITHER : CelsiusColumn.Kind.LEVEL,
                        context);
            } else if (isAnomaly && !curve.isLinear()) {
                Plausibility.rejectUnlessConfirmed(
                        step,
                        name,
                        "Column '" + name + "' contains anomalies, but this step needs temperature levels.");
            }
        } catch (InputException e) {
            if (TemperatureUnit.parse(label).equals(Optional.of(TemperatureUnit.CELSIUS))) {
                throw e;
            }
            error = Optional.of(e);
        }
        double unitsPerCelsius = 1 / dataUnit.convertDifferenceToCelsius(1);
        boolean isUnbounded = isAnomaly && curve.isLinear();
        TemperatureVariable variable = new TemperatureVariable(
                name,
                -dataUnit.convertLevelToCelsius(0) * unitsPerCelsius,
                unitsPerCelsius,
                isUnbounded ? Double.NEGATIVE_INFINITY : dataUnit.convertLevelToCelsius(min),
                isUnbounded ? Double.POSITIVE_INFINITY : dataUnit.convertLevelToCelsius(max));
        return reportedUnit == dataUnit
                ? new CurveUnit(variable, label, 0, 1, error)
                : new CurveUnit(
                        variable,
                        label,
                        isAnomaly ? 0 : variable.convertFromCelsius(reportedUnit.convertLevelToCelsius(0)),
                        reportedUnit.convertDifferenceToCelsius(unitsPerCelsius),
                        error);
    }

    double convertToData(double reported) {
        return offset + factor * reported;
    }

    double convertFromData(double value) {
        return (value - offset) / factor;
    }
}
