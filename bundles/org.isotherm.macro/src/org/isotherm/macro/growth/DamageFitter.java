package org.isotherm.macro.growth;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.ScalarSearch;
import org.isotherm.numerics.Vectors;

/**
 * Chooses the damage curve under which the linearised growth model best matches a response of output. Output is linear
 * in A, so A is solved for, B is searched for each C, and C is searched on a log scale.
 */
public final class DamageFitter {
    private static final double LARGEST_SCALE = 10;
    private static final double LARGEST_RATE = 5;
    private static final double SMALLEST_RISE = 1e-4;
    static final int CAP_YEAR = 10;
    // Terms that have faded by the exponential of this number are lost in rounding.
    private static final double NEGLIGIBLE = 36;

    // A scan only picks the stretch to search, for which five digits are enough.
    private static final double NEGLIGIBLE_IN_SCAN = 12;
    private static final double[] LOG_RISES = IntStream.range(0, 25)
            .mapToDouble(i -> Math.log(SMALLEST_RISE) + Math.log(LARGEST_RATE / SMALLEST_RISE) * i / 24)
            .toArray();

    private final Economy economy;
    private final double[] temperature;
    private final OptionalDouble tailCap;
    private final LinearisedEconomy linearised;
    private final OutputLoadings loadings;
    /** They do not depend on the target, so all fits share them. */
    private final List<Rise> scannedRises;

    private DamageFitter(Economy economy, double[] temperature, int horizons, OptionalDouble tailCap) {
        new Checks()
                .that(
                        horizons >= 3 && horizons <= Economy.YEARS,
                        "A damage function needs a response with a last horizon from 2 to " + (Economy.YEARS - 1) + ".")
                .positive("tailCap", tailCap.orElse(1))
                .orThrow();
        this.economy = economy;
        this.temperature = temperature;
        this.tailCap = tailCap;
        linearised = new LinearisedEconomy(economy, horizons);
        loadings = linearised.outputLoadings(temperature);
        scannedRises = Arrays.stream(LOG_RISES).mapToObj(this::rise).toList();
    }

    /** For responses to this path of temperature, which is continued by an exponential decay past its last horizon. */
    public static DamageFitter persistent(Economy economy, double[] temperatureResponse, OptionalDouble tailCap) {
        double[] positive = Arrays.stream(temperatureResponse)
                .skip(1)
                .filter(value -> value > 0)
                .toArray();
        if (positive.length == 0) {
            throw new InputException(
                    "The response of temperature is never positive after impact, so its decay cannot be estimated. Use the transitory target.",
                    QuickFix.set("target", "transitory"));
        }
        double impact = temperatureResponse[0];
        double decay = Arrays.stream(positive)
                        .map(value -> Math.log(value / impact))
                        .average()
                        .orElseThrow()
                / ((positive.length + 1) / 2.0);
        if (!(decay < 0)) {
            throw new InputException(
                    "The response of temperature does not fade after impact, so it cannot be continued. Use the transitory target.",
                    QuickFix.set("target", "transitory"));
        }
        double[] path = new double[Economy.YEARS];
        Arrays.setAll(
                path, t -> t < temperatureResponse.length ? temperatureResponse[t] : impact * Math.exp(decay * t));
        return new DamageFitter(economy, path, temperatureResponse.length, tailCap);
    }

    /** For responses to one degree that lasts one year. */
    public static DamageFitter transitory(Economy economy, int horizons, OptionalDouble tailCap) {
        return new DamageFitter(economy, Arrays.copyOf(new double[] {1}, Economy.YEARS), horizons, tailCap);
    }

    /** Fits a response of output, in percent, with one value for each horizon. */
    public DamageFit fit(double[] outputResponse) {
        new Checks()
                .that(
                        outputResponse.length == loadings.horizons() && Vectors.allFinite(outputResponse),
                        "The response of output needs a value at every horizon.")
                .orThrow();
        double[] target = Vectors.scaled(outputResponse, 0.01);
        Candidate best = bestDecay(
                target,
                rise(ScalarSearch.minimum(
                        logRise -> bestDecay(target, rise(logRise)).squaredError,
                        LOG_RISES,
                        scannedRises.stream()
                                .mapToDouble(rise -> bestDecay(target, rise).squaredError)
                                .toArray(),
                        1e-9)));
        double[] capital = linearised.capital(
                Vectors.convolve(temperature, best.curve.function().effects()));
        return new DamageFit(
                economy,
                best.curve,
                outputResponse,
                Vectors.scaled(best.output, 100),
                Vectors.scaled(capital, 100),
                best.squaredError);
    }

    private record Candidate(DamageCurve curve, double[] output, double squaredError) {}

    /** One value of C, with a scan of B and the response of output to each at A = 1. */
    private record Rise(double rate, double[] onset, double[] decays, List<double[]> responses) {}

    private Rise rise(double logRise) {
        double rise = Math.exp(logRise);
        double[] onset = new double[Economy.YEARS];
        onset[1] = -Math.expm1(-rise);
        for (int s = 2; s < onset.length; s++) {
            onset[s] = onset[1] + (1 - onset[1]) * onset[s - 1];
        }
        double least = leastDecay(onset);
        double[] scan = new double[31];
        Arrays.setAll(scan, i -> least + (LARGEST_RATE - least) * Math.pow(i / (scan.length - 1.0), 2));
        return new Rise(
                rise,
                onset,
                scan,
                Arrays.stream(scan)
                        .mapToObj(decay -> response(decay, onset, NEGLIGIBLE_IN_SCAN))
                        .toList());
    }

    private Candidate bestDecay(double[] target, Rise rise) {
        double[] errors = new double[rise.decays.length];
        Arrays.setAll(errors, i -> squaredError(target, rise.responses.get(i)));
        double decay = ScalarSearch.minimum(
                each -> squaredError(target, response(each, rise.onset, NEGLIGIBLE)), rise.decays, errors, 1e-12);
        double[] unit = response(decay, rise.onset, NEGLIGIBLE);
        double scale = bestScale(target, unit);
        return new Candidate(
                new DamageCurve(scale, decay, rise.rate), Vectors.scaled(unit, scale), squaredError(target, unit));
    }

    /** The cap holds once ζ(10) is small enough against any one earlier year, which bounds B from below. */
    private double leastDecay(double[] onset) {
        if (tailCap.isEmpty() || tailCap.getAsDouble() >= 1) {
            return 0;
        }
        double least = LARGEST_RATE;
        for (int s = 1; s < CAP_YEAR; s++) {
            least = Math.min(least, Math.log(onset[CAP_YEAR] / (tailCap.getAsDouble() * onset[s])) / (CAP_YEAR - s));
        }
        return least;
    }

    private double[] response(double decay, double[] onset, double negligible) {
        double years = loadings.horizons() + negligible / (decay + linearised.foresightDecay());
        return loadings.response(decay, onset, (int) Math.min(Economy.YEARS, years));
    }

    private static double bestScale(double[] target, double[] unit) {
        return Math.clamp(Vectors.dot(unit, target) / Vectors.dot(unit, unit), -LARGEST_SCALE, LARGEST_SCALE);
    }

    private static double squaredError(double[] target, double[] unit) {
        double scale = bestScale(target, unit);
        double sum = 0;
        for (int t = 0; t < target.length; t++) {
            double gap = target[t] - scale * unit[t];
            sum += gap * gap;
        }
        return sum;
    }
}
