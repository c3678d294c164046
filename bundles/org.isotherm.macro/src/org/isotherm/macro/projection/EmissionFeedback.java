package org.isotherm.macro.projection;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.macro.panel.SeriesStatistics;
import org.isotherm.macro.shock.ShockFilter;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * Corrects a response of output for reverse causality: output moves emissions, and they move temperature.
 *
 * @param outputOnOutput the response of output to a shock to output
 * @param outputOnTemperature the response of temperature to that shock
 * @param deviationRatio the standard deviation of the temperature shock, in °C, over that of the output shock, as a
 *     fraction
 */
public record EmissionFeedback(Response outputOnOutput, Response outputOnTemperature, double deviationRatio) {
    private static final Variable OUTPUT_SHOCK = Variable.level("[shock to output]");

    /** The warming, by horizon, from one year in which output and its emissions of a gas double. */
    public enum Gas {
        /** As in the paper, which applies tonnes of CO2 to a response per tonne of carbon. */
        CO2(h -> 0.225
                * (0.1878 * (Math.exp(-0.083 * h) - Math.exp(-0.2113 * h)) + 0.1708 * (1 - Math.exp(-0.2113 * h)))),
        CO2_AS_CARBON(h -> CO2.warming.applyAsDouble(h) / 3.667),
        CH4(h -> 0.125
                * (4.997 * (Math.exp(-0.123 * h) - Math.exp(-0.1376 * h)) + 0.1575 * (1 - Math.exp(-0.0001 * h)))),
        SO2(h -> -0.51 * (0.2537 * Math.exp(-h / 0.67) + 0.0269 * Math.exp(-h / 12.0) + 0.001 * Math.exp(-h / 352.0)));

        private final IntToDoubleFunction warming;

        Gas(IntToDoubleFunction warming) {
            this.warming = warming;
        }
    }

    /**
     * Projects on a shock to output, made by this filter, with nothing carried.
     *
     * @param output the time-series projection of output, as 100 times its logarithm, on the temperature shock
     * @param shockScale what turns that shock into degrees
     */
    public static EmissionFeedback estimate(
            Projection output,
            String temperature,
            double shockScale,
            ShockFilter filter,
            int lastHorizon,
            Progress progress) {
        output.refuseInstruments("The feedback correction");
        Equation equation = output.equation();
        new Checks()
                .that(
                        output.panel().units().size() == 1,
                        "The feedback correction needs a projection on a time series, not a panel.")
                .that(equation.shocks().size() == 1, "The feedback correction needs a projection with one shock.")
                .orThrow();
        Projection onOutput = output.with(
                        output.panel().with(OUTPUT_SHOCK.column(), filter.shocks(output.panel(), equation.outcome())))
                .with(equation.withShocks(List.of(OUTPUT_SHOCK), equation.shockLags()))
                .with(output.sample().withCarried(Set.of()));
        return new EmissionFeedback(
                onOutput.response(lastHorizon, Workers.ONE, progress.part(0, 0.5)),
                onOutput.with(onOutput.equation().withOutcome(temperature))
                        .response(lastHorizon, Workers.ONE, progress.part(0.5, 1)),
                Math.abs(shockScale)
                        * shockDeviation(output.with(equation.withOutcome(temperature)))
                        / (shockDeviation(onOutput) / 100));
    }

    private static double shockDeviation(Projection projection) {
        return SeriesStatistics.of(
                        projection.panel(),
                        new LocalProjector(projection).partialled(0).shock())
                .deviation();
    }

    /** The response of output, in percent per degree on impact, net of the feedback through these gases. */
    public double[] corrected(ShockResponse responses, Set<Gas> gases) {
        ShockResponse perDegree = responses.standardised();
        double r = deviationRatio;
        double[] g = IntStream.range(0, outputOnOutput.length())
                .mapToDouble(h -> gases.stream()
                                .sorted()
                                .mapToDouble(gas -> gas.warming.applyAsDouble(h))
                                .sum()
                        / r)
                .toArray();
        double[] u = Vectors.scaled(perDegree.outcome().estimates(), r / 100);
        double impact = 1 - g[0] * u[0];
        Vectors.addScaled(u, -g[0] / outputOnOutput.estimates()[0], outputOnOutput.estimates());
        double[] v = perDegree.temperature().estimates().clone();
        Vectors.addScaled(v, -g[0] / r, outputOnTemperature.estimates());
        double[] divisor = v.clone();
        divisor[0] = impact;
        double[] psi = PathChange.to(u, divisor).shocks();
        Vectors.addScaled(v, -1, Vectors.convolve(g, u));
        return Vectors.scaled(Vectors.convolve(psi, v), 100 / r);
    }
}
