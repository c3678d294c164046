package org.isotherm.macro.growth;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.macro.projection.Response;
import org.isotherm.numerics.Workers;

/**
 * Uncertainty about the size of the damage function, though not about its shape, carried to any result by the delta
 * method.
 *
 * @param relativeError ν, the standard error of the size as a share of it
 */
public record ScaleUncertainty(double relativeError) {
    private static final double STEP = 0.01;

    /** A result under slightly larger and slightly smaller damages. */
    public record Perturbed<T>(T larger, T smaller, double relativeError) {
        public double error(ToDoubleFunction<T> number) {
            return relativeError * Math.abs(number.applyAsDouble(larger) - number.applyAsDouble(smaller)) / (2 * STEP);
        }

        public double[] errors(Function<T, double[]> path) {
            return IntStream.range(0, path.apply(larger).length)
                    .mapToDouble(t -> error(result -> path.apply(result)[t]))
                    .toArray();
        }
    }

    /** Works out both sides at once, where there are threads for it. */
    public <T> Perturbed<T> perturb(GrowthModel model, Function<GrowthModel, T> result, Workers workers) {
        List<T> sides = workers.map(
                2, side -> result.apply(model.withDamages(model.damages().scaled(side == 0 ? 1 + STEP : 1 - STEP))));
        return new Perturbed<>(sides.get(0), sides.get(1), relativeError);
    }

    /** For a result that is proportional to the damages. */
    public Response proportional(double[] values) {
        return new Response(
                values,
                Arrays.stream(values)
                        .map(value -> relativeError * Math.abs(value))
                        .toArray());
    }
}
