package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Channels;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.steps.model.BottomUp;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Compares a response with the sum of what its channels explain. */
final class BottomUpKind implements StepKind<BottomUp> {
    @Override
    public EClass type() {
        return MacroPackage.Literals.BOTTOM_UP;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(BottomUp step, Problems problems) {
        if (step.getIndexColumns().isEmpty() && step.getTemperature() == null) {
            problems.add(
                    step,
                    MacroPackage.Literals.BOTTOM_UP__INDEX_COLUMNS,
                    "Name at least one index, or the column of temperature.");
        }
    }

    @Override
    public Result run(BottomUp step, StepContext context) {
        FittedProjection total =
                context.input(step.getProjection(), FittedProjection.class).yearly();
        Optional<String> temperature = Optional.ofNullable(step.getTemperature());
        Projection projection = total.setup()
                .split(total.setup()
                        .load(
                                Stream.concat(step.getIndexColumns().stream(), temperature.stream())
                                        .toList(),
                                context.progress()));
        List<Channels.Channel> channels = new Channels(step.getIndexColumns(), temperature, step.getLags())
                .estimate(projection, total.shockScale(), total.horizon(), context.workers(), context.progress());
        VariableLabels labels = total.createLabels();
        Lines lines = Lines.byHorizon(total.formatUnit())
                .add("Direct estimate", total.inLevels(total.fits()).estimates())
                .add("Bottom-up", Channels.bottomUp(channels));
        channels.forEach(channel -> lines.addLabelled(
                channel.name(), labels.getLabel(channel.name()), channel.contribution(), Series.Style.DASHED));
        Result.Builder result = Result.builder();
        lines.addTo(result, "response", "The response, and the sum of its channels");
        Confidence level = total.level();
        Map<String, Table> exposures = new LinkedHashMap<>();
        Map<String, Table> effects = new LinkedHashMap<>();
        for (Channels.Channel channel : channels) {
            String name = channel.name();
            String label = labels.getLabel(name);
            exposures.put(name, Responses.table(channel.exposure(), 0, level));
            double peak = Arrays.stream(
                            HorizonFit.response(channel.exposure(), 0).estimates())
                    .max()
                    .orElseThrow();
            Response atPeak = HorizonFit.response(channel.effect(), 0).scaled(peak);
            effects.put(
                    name,
                    Responses.table(channel.effect(), 0, level)
                            .with(new NumberColumn("estimate_at_peak", atPeak.estimates()))
                            .with(new NumberColumn("own_response", channel.persistence())));
            result.figure(
                            "exposure-" + exposures.size(),
                            "Response of " + labels.formatInline(name) + " to the shock",
                            Responses.chart(label, List.of(Responses.series(label, channel.exposure(), 0, level))))
                    .figure(
                            "effect-" + exposures.size(),
                            "Response of output to a move of " + Numbers.rounded(peak, 3) + " in "
                                    + labels.formatInline(name),
                            Responses.chart(
                                    total.formatUnit(),
                                    List.of(Responses.series(label, BandedResponse.normal(atPeak, level), 0))));
        }
        ColumnSpec channelKey = ColumnSpec.ofKey("channel", "Channel")
                .withCellLabels(exposures.keySet().stream().collect(Collectors.toMap(name -> name, labels::getLabel)));
        return result.table(Responses.declareTable(
                        "exposures",
                        Responses.withBands("Response of each channel to the shock", level),
                        Responses.stack("channel", exposures),
                        new Responses.Axes(total.scale(), ""),
                        level,
                        channelKey))
                .table(Responses.declareTable(
                        "effects",
                        Responses.withBands("Response of output to a unit move in each channel", level),
                        Responses.stack("channel", effects),
                        total.getAxes(),
                        level,
                        channelKey,
                        ColumnSpec.of("estimate_at_peak", "Estimate at the peak move", total.formatUnit()),
                        ColumnSpec.of("own_response", "Response of the channel")))
                .note("The figures of output scale each channel's move to the peak of its response to the shock.")
                .note(ProjectionNotes.errors(total))
                .citation(MacroModule.CITATION)
                .build();
    }
}
