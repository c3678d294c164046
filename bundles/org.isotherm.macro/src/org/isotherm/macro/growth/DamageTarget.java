package org.isotherm.macro.growth;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.isotherm.macro.projection.PathChange;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.numerics.InputException;

/**
 * What a damage function is fitted to.
 *
 * @param responses per degree on impact
 * @param transitory match the response to one degree that lasts one year, not that to the estimated path
 */
public record DamageTarget(ShockResponse responses, boolean transitory, OptionalDouble tailCap) {
    private static final int FIRST_ERROR_HORIZON = 2;
    private static final int LAST_ERROR_HORIZON = 6;

    public DamageTarget {
        responses = responses.standardised();
    }

    public DamageFit fit(Economy economy) {
        return fitter(economy).apply(responses.outcome().estimates());
    }

    /** Fits any response of output to this path of temperature; many threads may call it. */
    public Function<double[], DamageFit> fitter(Economy economy) {
        double[] temperature = responses.temperature().estimates();
        if (!transitory) {
            return DamageFitter.persistent(economy, temperature, tailCap)::fit;
        }
        DamageFitter fitter = DamageFitter.transitory(economy, temperature.length, tailCap);
        PathChange change = PathChange.transitory(temperature);
        return output -> fitter.fit(change.apply(output));
    }

    /**
     * From the mean ratio of standard error to absolute estimate at horizons 2 to 6. Empty if the errors are not known.
     */
    public Optional<ScaleUncertainty> uncertainty() {
        Response output = responses.outcome();
        int last = Math.min(LAST_ERROR_HORIZON, output.length() - 1);
        double sum = 0;
        for (int h = FIRST_ERROR_HORIZON; h <= last; h++) {
            if (output.estimates()[h] == 0 && !Double.isNaN(output.errors()[h])) {
                throw new InputException(
                        "The response of output is 0 at horizon " + h
                                + ", so its relative error, on which the bands rest, is not defined. Leave out the standard errors.");
            }
            sum += output.errors()[h] / Math.abs(output.estimates()[h]);
        }
        return Optional.of(sum / (last - FIRST_ERROR_HORIZON + 1))
                .filter(Double::isFinite)
                .map(ScaleUncertainty::new);
    }
}
