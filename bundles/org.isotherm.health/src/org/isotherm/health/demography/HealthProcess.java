package org.isotherm.health.demography;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.regression.Link;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Vectors;

/**
 * How health and survival move from one wave to the next. States count from 0 here, and from 1 in the equations.
 *
 * @param proxy α: constant, age, temperature and their product
 * @param slopes β: health, proxy and their product
 * @param cuts κ, ascending
 * @param survival γ: constant, health, proxy and their product
 * @param link of the transitions; survival is always a logit
 * @param support the range of the data behind the coefficients, if it is known
 * @param thesisPreset whether the proxy equation comes from the thesis, whose temperature index is about half the
 *     anomaly
 */
public record HealthProcess(
        double[] proxy,
        double[] slopes,
        double[] cuts,
        double[] survival,
        Link link,
        int waveYears,
        Optional<Support> support,
        boolean thesisPreset) {
    public static final int STATES = HealthPanel.STATES.size();

    /** Recovered from the figures of Gugelmo Cavalheiro Dias (2025). They have no standard errors. */
    public static final HealthProcess BUILT_IN = new HealthProcess(
            new double[] {-0.487, 0.01978, -0.0323864891137, 0.0050179447305},
            new double[] {1.74659207625, 0.396577492751, 0.0669957626756},
            new double[] {2.0757635224, 4.70810330562, 6.95786978686, 9.26496523182},
            new double[] {14.9166, -1.9397, -8.0619, 0.9901},
            Link.LOGIT,
            2,
            Optional.of(new Support(50, Double.POSITIVE_INFINITY, 0.40, 0.73)),
            true);

    /** The ages and temperatures of an estimation sample. */
    public record Support(double youngest, double oldest, double coolest, double warmest) {}

    public HealthProcess {
        new Checks()
                .that(
                        proxy.length == 4 && slopes.length == 3 && cuts.length == STATES - 1 && survival.length == 4,
                        "A health process needs 4 proxy coefficients, 3 slopes, 4 cut points and 4 survival coefficients.")
                .that(
                        Stream.of(proxy, slopes, cuts, survival).allMatch(Vectors::allFinite),
                        "The health coefficients must be finite.")
                .that(
                        IntStream.range(1, cuts.length).allMatch(k -> cuts[k] > cuts[k - 1]),
                        "The cut points must ascend.")
                .between("waveYears", waveYears, 1, 2)
                .orThrow();
    }

    /** Creates a process that was estimated on temperature anomalies in °C. */
    public HealthProcess(
            double[] proxy,
            double[] slopes,
            double[] cuts,
            double[] survival,
            Link link,
            int waveYears,
            Optional<Support> support) {
        this(proxy, slopes, cuts, survival, link, waveYears, support, false);
    }

    /** Returns the process that responds to a temperature T as this one does to {@code factor} × T. */
    public HealthProcess scaleTemperature(double factor) {
        return new HealthProcess(
                new double[] {proxy[0], proxy[1], factor * proxy[2], factor * proxy[3]},
                slopes,
                cuts,
                survival,
                link,
                waveYears,
                support.map(range ->
                        new Support(range.youngest, range.oldest, range.coolest / factor, range.warmest / factor)),
                thesisPreset);
    }

    /** c₀ + c₁x + c₂y + c₃xy. */
    public static double interacted(double[] coefficients, double x, double y) {
        return coefficients[0] + coefficients[1] * x + (coefficients[2] + coefficients[3] * x) * y;
    }

    public boolean hasBuiltInCoefficients() {
        return link == BUILT_IN.link
                && Arrays.deepEquals(
                        new double[][] {proxy, slopes, cuts, survival},
                        new double[][] {BUILT_IN.proxy, BUILT_IN.slopes, BUILT_IN.cuts, BUILT_IN.survival});
    }

    /** The same probabilities, applied every year whatever the years between waves were. */
    public HealthProcess takenAsYearly() {
        return new HealthProcess(proxy, slopes, cuts, survival, link, 1, support, thesisPreset);
    }

    /** The expected number of chronic conditions. It is never clipped. */
    public double proxyAt(double age, double temperature) {
        return interacted(proxy, age, temperature);
    }

    /** The probability of each state one wave on, for a survivor. */
    public double[] transitions(int state, double proxyValue) {
        double index = slopes[0] * (state + 1) + (slopes[1] + slopes[2] * (state + 1)) * proxyValue;
        double[] row = new double[STATES];
        Arrays.setAll(
                row,
                k -> link.between(
                        k == 0 ? Double.NEGATIVE_INFINITY : cuts[k - 1] - index,
                        k == cuts.length ? Double.POSITIVE_INFINITY : cuts[k] - index));
        return row;
    }

    /** The probability of living through one wave. */
    public double survivalAt(int state, double proxyValue) {
        return Link.LOGIT.cdf(interacted(survival, state + 1, proxyValue));
    }

    public boolean worseHealthRaisesSurvival(double proxyValue) {
        return survival[1] + survival[3] * proxyValue > 0;
    }
}
