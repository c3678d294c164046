package org.isotherm.macro.steps;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.EmissionFeedback;
import org.isotherm.macro.projection.EmissionFeedback.Gas;
import org.isotherm.macro.projection.PathChange;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.macro.shock.HamiltonFilter;
import org.isotherm.macro.steps.model.FeedbackCorrection;
import org.isotherm.macro.steps.model.Form;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Takes the feedback from output to temperature out of a response. */
final class FeedbackCorrectionKind implements StepKind<FeedbackCorrection> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.FEEDBACK_CORRECTION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(FeedbackCorrection step, StepContext context) {
        FittedProjection world =
                context.input(step.getProjection(), FittedProjection.class).yearly();
        LocalProjection settings = world.setup().step();
        if (settings.getTemperature() == null || settings.getForm() == Form.DIFFERENCE) {
            throw new InputException("'" + step.getProjection()
                            + "' needs its own temperature column, and the cumulative or level form.")
                    .withSubject(Subject.ofInput(step.getProjection()));
        }
        String source = Objects.requireNonNullElse(step.getResponse(), step.getProjection());
        context.result(source)
                .value(FittedProjection.class)
                .ifPresent(other -> world.requireShock(other, step.getProjection()));
        ShockResponse responses = context.input(source, ShockResponse.class).standardised();
        double scale = world.shockScale()
                * PathChange.impact(world.temperature().orElseThrow().estimates());
        EmissionFeedback feedback = EmissionFeedback.estimate(
                world.projection(),
                settings.getTemperature(),
                scale,
                new HamiltonFilter(step.getLead(), step.getLags(), Window.ALL),
                responses.outcome().length() - 1,
                context.progress());
        Gas carbon = step.isConsistentCarbon() ? Gas.CO2_AS_CARBON : Gas.CO2;
        Result.Builder result = Result.builder();
        Stream.of(step.getProjection(), source)
                .distinct()
                .forEach(name -> ResponseUnitCheck.check(step, name, result, context));
        Lines.byHorizon("%")
                .add("Uncorrected", responses.outcome().estimates(), Series.Style.POINTS)
                .add("CO2", feedback.corrected(responses, Set.of(carbon)))
                .add("CO2+CH4", feedback.corrected(responses, Set.of(carbon, Gas.CH4)))
                .add("CO2+CH4+SO2", feedback.corrected(responses, Set.of(carbon, Gas.CH4, Gas.SO2)))
                .addTo(result, "response", "Response of output, net of the feedback through each set of gases");
        Responses.add(
                result,
                "output",
                "Response of output to a shock to output",
                "%",
                BandedResponse.normal(feedback.outputOnOutput(), world.level()));
        Responses.add(
                result,
                "temperature",
                "Response of temperature to a shock to output",
                "°C",
                BandedResponse.normal(feedback.outputOnTemperature(), world.level()));
        return result.table(new StatisticsTable()
                        .addRow(
                                "deviation_ratio",
                                "Ratio of standard deviations, temperature to output",
                                feedback.deviationRatio())
                        .build("statistics", "The sizes of the shocks"))
                .note("The ratio of the shocks' standard deviations, temperature to output, is "
                        + Numbers.rounded(feedback.deviationRatio(), 5) + ".")
                .citation(MacroModule.CITATION)
                .build();
    }
}
