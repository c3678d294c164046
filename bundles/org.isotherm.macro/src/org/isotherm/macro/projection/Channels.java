package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * The ways by which a shock reaches output: indices of extreme events and, if named, the country's temperature.
 *
 * @param lags how far back the channels, and the controls that start at lag 1 or later, reach in their regressions
 */
public record Channels(List<String> indices, Optional<String> temperature, int lags) {
    public Channels {
        indices = List.copyOf(indices);
        new Checks()
                .positive("lags", lags)
                .that(!indices.isEmpty() || temperature.isPresent(), "Name at least one channel.")
                .that(
                        Stream.concat(indices.stream(), temperature.stream())
                                        .map(name -> name.toLowerCase(Locale.ROOT))
                                        .distinct()
                                        .count()
                                == indices.size() + temperature.stream().count(),
                        "A channel is named twice.")
                .orThrow();
    }

    /**
     * What one channel does.
     *
     * @param exposure the channel's response to the shock
     * @param effect the response of output to a move in the channel
     * @param persistence the channel's response to that move
     */
    public record Channel(String name, List<HorizonFit> exposure, List<HorizonFit> effect, double[] persistence) {
        /** The response of output to the shock by way of this channel. */
        public double[] contribution() {
            return PathChange.to(HorizonFit.response(exposure, 0).estimates(), persistence)
                    .apply(HorizonFit.response(effect, 0).estimates());
        }
    }

    /** From the cumulative projection of output on a shock that is multiplied by {@code shockScale}. */
    public List<Channel> estimate(
            Projection output, double shockScale, int lastHorizon, Workers workers, Progress progress) {
        output.refuseInstruments("The bottom-up sum");
        Equation plain = output.equation();
        new Checks()
                .that(
                        plain.form() == Equation.Form.CUMULATIVE
                                && plain.shocks().size() == 1,
                        "The bottom-up sum needs a cumulative projection with one shock.")
                .orThrow();
        Equation longer = plain.withControls(plain.controls().stream()
                .map(control -> control.first() == 0
                        ? control
                        : new Lags(control.variable(), control.first(), Math.max(lags, control.last())))
                .toList());
        List<Variable> all = Stream.concat(
                        indices.stream().map(Variable::level),
                        temperature.stream().map(Variable::difference))
                .toList();
        Function<Equation, List<HorizonFit>> fit =
                equation -> new LocalProjector(output.with(equation)).estimate(lastHorizon, workers, progress.silent());
        List<Channel> channels = new ArrayList<>();
        for (Variable channel : all) {
            progress.report((double) channels.size() / all.size(), channel.column());
            Equation effect = longer.withShocks(List.of(channel), lags)
                    .plus(all.stream().map(each -> new Lags(each, 1, lags)).toList());
            Equation own = effect.withOutcome(channel.column())
                    .withForm(channel.differenced() ? Equation.Form.CUMULATIVE : Equation.Form.LEVEL);
            List<HorizonFit> exposure =
                    fit.apply((channel.differenced() ? plain : longer).withOutcome(channel.column()));
            channels.add(new Channel(
                    channel.column(),
                    exposure.stream()
                            .map(each -> each.withShockScales(new double[] {shockScale}))
                            .toList(),
                    fit.apply(effect),
                    HorizonFit.response(fit.apply(own), 0).estimates()));
        }
        return channels;
    }

    /** The sum of all contributions. */
    public static double[] bottomUp(List<Channel> channels) {
        double[] sum = new double[channels.getFirst().persistence.length];
        channels.forEach(channel -> Vectors.addScaled(sum, 1, channel.contribution()));
        return sum;
    }
}
