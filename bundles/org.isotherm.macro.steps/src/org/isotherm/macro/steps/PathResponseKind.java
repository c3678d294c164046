package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.PathChange;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.macro.steps.model.PathResponse;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Confidence;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Gives the responses to other paths of temperature than the estimated one. */
final class PathResponseKind implements StepKind<PathResponse> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.PATH_RESPONSE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(PathResponse step, Problems problems) {
        if (step.getPathFrom() != null && !step.getDegrees().isEmpty()) {
            problems.add(
                    step,
                    MacroPackage.Literals.PATH_RESPONSE__PATH_FROM,
                    "Name a projection or type the degrees, not both.");
        }
    }

    @Override
    public Result run(PathResponse step, StepContext context) {
        ShockResponse responses = context.input(step.getResponse(), ShockResponse.class);
        Optional<FittedProjection> fitted = context.result(step.getResponse()).value(FittedProjection.class);
        double[] temperature = responses.temperature().estimates();
        Function<PathChange, BandedResponse> changed = change -> BandedResponse.normal(
                fitted.map(projection -> projection.changed(change))
                        .orElseGet(() -> Response.withoutErrors(
                                change.apply(responses.outcome().estimates()))),
                new Confidence(step.getConfidence()));
        String unit = fitted.map(FittedProjection::formatUnit).orElse("%");
        Result.Builder result = Result.builder()
                .quantity(Quantity.of(
                                "long_run_effect",
                                "Long-run effect",
                                responses.longRunEffect(),
                                fitted.map(FittedProjection::unit).orElse("%") + " per °C")
                        .defined("The sum of the outcome's response over that of temperature's."));
        if (fitted.isEmpty()) {
            MacroSettings.rejectUnusedConfidence(step, step.getResponse());
            ResponseUnitCheck.check(step, step.getResponse(), result, context);
        } else {
            // The outcome of a projection may have any unit, but the paths are in °C.
            ScaleFinding.findAll(context.result(step.getResponse())).stream()
                    .filter(finding ->
                            !finding.column().equals(fitted.get().setup().step().getOutcome()))
                    .forEach(finding -> finding.rejectIn(step));
        }
        otherPath(step, temperature.length, context).ifPresent(path -> {
            Responses.add(
                    result,
                    "response",
                    "Response to the chosen path",
                    unit,
                    changed.apply(PathChange.to(path, temperature)));
            Lines.byHorizon("°C")
                    .add("Chosen", Arrays.copyOf(path, temperature.length))
                    .add("Estimated", temperature, Series.Style.DASHED)
                    .addTo(result, "paths", "Paths of temperature");
        });
        addBoth(result, unit, temperature, changed);
        return result.note(
                        fitted.isPresent()
                                ? "The bands use the covariance of the response across horizons, from its yearly scores. The paths of temperature count as known."
                                : "There are no bands, since a table does not give the covariance across horizons.")
                .citation(MacroModule.CITATION)
                .build();
    }

    /** The transitory and the permanent response. */
    static void addBoth(
            Result.Builder result, String unit, double[] temperature, Function<PathChange, BandedResponse> changed) {
        Responses.add(
                result,
                "transitory",
                "Response to one degree that lasts one year",
                unit,
                changed.apply(PathChange.transitory(temperature)));
        Responses.add(
                result,
                "permanent",
                "Response to one degree that lasts",
                unit,
                changed.apply(PathChange.permanent(temperature)));
    }

    private static Optional<double[]> otherPath(PathResponse step, int horizons, StepContext context) {
        if (step.getPathFrom() == null) {
            return Optional.of(step.getDegrees().stream()
                            .mapToDouble(degrees -> degrees)
                            .toArray())
                    .filter(path -> path.length > 0);
        }
        FittedProjection source =
                context.input(step.getPathFrom(), FittedProjection.class).yearly();
        new Checks()
                .that(
                        source.horizon() >= horizons - 1,
                        "pathFrom",
                        "'" + step.getPathFrom() + "' needs a horizon of at least " + (horizons - 1) + ".")
                .orThrow();
        return Optional.of(source.inLevels(source.fits()).estimates());
    }
}
