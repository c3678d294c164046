package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.TabulatedResponse;
import org.isotherm.model.Problems;
import org.isotherm.model.StepGraph;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.Gap;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Takes responses from a table. */
final class TabulatedResponseKind implements StepKind<TabulatedResponse> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.TABULATED_RESPONSE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(ShockResponse.class, GroupResponses.class);
    }

    @Override
    public void check(TabulatedResponse step, Problems problems) {
        if (step.getOutputError() == null && step.getTemperatureError() == null) {
            MacroSettings.rejectIfSet(
                    step,
                    MacroPackage.Literals.TABULATED_RESPONSE__CONFIDENCE,
                    "without outputError or temperatureError",
                    problems);
        }
    }

    @Override
    public Optional<Gap> lacks(TabulatedResponse step, Class<?> value, StepGraph graph) {
        return value == GroupResponses.class && step.getGroups().isEmpty()
                ? Optional.of(new Gap(
                        "'" + step.getName() + "' has no responses by group. Name their columns under its Groups.",
                        Optional.empty()))
                : Optional.empty();
    }

    @Override
    public Result run(TabulatedResponse step, StepContext context) {
        List<String> columns = Stream.of(
                        step.getHorizon(),
                        step.getTemperature(),
                        step.getTemperatureError(),
                        step.getOutput(),
                        step.getOutputError())
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new));
        columns.addAll(step.getGroups());
        Table unordered = context.input(step.getData(), TableSource.class).load(columns, context.progress());
        double[] horizons = unordered.numbers(step.getHorizon());
        Table table = unordered.take(IntStream.range(0, horizons.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> horizons[row]))
                .mapToInt(row -> row)
                .toArray());
        if (horizons.length == 0
                || !Arrays.equals(table.numbers(step.getHorizon()), Vectors.sequence(0, horizons.length))) {
            throw new InputException(
                            "Column '" + step.getHorizon() + "' must hold each of 0, 1, 2, ... once, with no gap.")
                    .withSubject(Subject.ofColumn(step.getHorizon()));
        }
        double outputFactor = step.isFraction() ? 100 : 1;
        TemperatureConversion conversion =
                TemperatureConversion.of(context.input(step.getData(), TableSource.class), step.getTemperature());
        ShockResponse responses = new ShockResponse(
                response(table, step.getOutput(), step.getOutputError()).scaled(outputFactor),
                response(table, step.getTemperature(), step.getTemperatureError())
                        .scaled(conversion.getFactor()),
                1);
        Confidence level = new Confidence(step.getConfidence());
        Result.Builder result = Result.builder();
        Responses.add(
                result,
                "response",
                "Response of output to the shock",
                "%",
                BandedResponse.normal(responses.outcome(), level));
        Responses.addTemperature(result, responses.temperature(), level);
        if (!step.getGroups().isEmpty()) {
            Map<String, Response> groups = new LinkedHashMap<>();
            step.getGroups()
                    .forEach(column ->
                            groups.put(column, response(table, column, null).scaled(outputFactor)));
            Lines lines = Lines.byHorizon("%");
            VariableLabels labels = new VariableLabels(context.input(step.getData(), TableSource.class), Map.of());
            Map<String, String> groupLabels =
                    groups.keySet().stream().collect(Collectors.toMap(name -> name, labels::getLabel));
            groups.forEach((name, response) ->
                    lines.addLabelled(name, groupLabels.get(name), response.estimates(), Series.Style.LINE));
            lines.addTo(result, "regions", "Response of output by region");
            result.value(new GroupResponses(groups, responses.temperature(), groupLabels));
        }
        conversion.describe().ifPresent(result::note);
        double impact = responses.temperature().estimates()[0];
        if (impact != 0) {
            ResponseUnitCheck.checkTable(
                            step, responses.outcome().scaled(1 / impact).estimates())
                    .ifPresent(result::value);
        }
        return result.value(responses).build();
    }

    private static Response response(Table table, String estimateColumn, String errorColumn) {
        double[] estimates = table.numbers(estimateColumn);
        if (!Vectors.allFinite(estimates)) {
            throw new InputException("Column '" + estimateColumn + "' needs a value at every horizon.")
                    .withSubject(Subject.ofColumn(estimateColumn));
        }
        if (errorColumn != null && Arrays.stream(table.numbers(errorColumn)).anyMatch(error -> error < 0)) {
            throw new InputException("The standard errors in '" + errorColumn + "' must not be negative.")
                    .withSubject(Subject.ofColumn(errorColumn));
        }
        return errorColumn == null
                ? Response.withoutErrors(estimates)
                : new Response(estimates, table.numbers(errorColumn));
    }
}
