package org.isotherm.macro.steps;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.macro.bootstrap.ResponseDraws;
import org.isotherm.macro.bootstrap.StreamPosition;
import org.isotherm.macro.bootstrap.WildBootstrap;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.steps.model.Bootstrap;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.model.StepGraph;
import org.isotherm.numerics.Confidence;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Gap;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Gives a projection wild-bootstrap bands. */
final class BootstrapKind implements StepKind<Bootstrap> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.BOOTSTRAP;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(BootstrappedResponse.class, StreamPosition.class);
    }

    @Override
    public Optional<Gap> lacks(Bootstrap step, Class<?> value, StepGraph graph) {
        return value == BootstrappedResponse.class
                        && graph.find(step.getProjection()).orElse(null) instanceof LocalProjection projection
                ? new LocalProjectionKind().lacks(projection, ShockResponse.class, graph)
                : Optional.empty();
    }

    @Override
    public Result run(Bootstrap step, StepContext context) {
        FittedProjection fitted = context.input(step.getProjection(), FittedProjection.class);
        StreamPosition start = MacroSettings.stream(step.getKey(), step.getContinues(), context);
        new InferenceCheck(fitted.setup().step(), fitted.projection()).checkWildBootstrap(step);
        WildBootstrap.Draws draws = MacroSettings.runWithSettingsOf(
                step.getProjection(),
                () -> new WildBootstrap(step.getDraws(), step.isShockUncertainty(), start)
                        .run(fitted.projection(), fitted.horizon(), context.workers(), context.progress()));
        ResponseDraws response = draws.response().scaled(1 / fitted.shockScale());
        Confidence level = new Confidence(step.getConfidence());
        BandedResponse banded = response.centredBands(level).getFirst();
        Result.Builder result =
                Result.builder().quantity(Responses.peak(banded, fitted.unit())).value(draws.end());
        ScaleFinding.findAll(context.result(step.getProjection())).forEach(result::value);
        Responses.add(
                result,
                "response",
                "Response of "
                        + fitted.createLabels()
                                .formatInline(fitted.projection().equation().outcome()) + " to the shock",
                fitted.scale(),
                fitted.formatUnit(),
                banded,
                Responses.rows(FittedProjection.fromImpact(fitted.fits())));
        fitted.responses().ifPresent(responses -> {
            PathResponseKind.addBoth(
                    result,
                    fitted.formatUnit(),
                    responses.temperature().estimates(),
                    change -> response.changed(change).centredBands(level).getFirst());
            result.value(new BootstrappedResponse(response, responses));
        });
        return result.note(fitted.projection().equation().describe())
                .note(
                        MacroSettings.describe(step.getDraws(), start)
                                + " Bands are quantiles of the draws, centred on the estimate by their median; standard errors are their standard deviations.")
                .note(
                        (step.isShockUncertainty()
                                        ? "The signs of the shock are flipped too, but the filter is not estimated anew. "
                                        : "")
                                + "Each draw is changed to another path before its bands are taken, with the estimated response of temperature.")
                .citation(MacroModule.CITATION)
                .build();
    }
}
