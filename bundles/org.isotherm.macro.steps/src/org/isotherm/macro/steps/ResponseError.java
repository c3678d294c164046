package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.numerics.JointNormal;
import org.isotherm.results.Result;
import org.isotherm.solver.module.SamplingError;

/** The sampling error of a projection's response to its first shock, with its covariance across horizons. */
final class ResponseError implements SamplingError {
    /** Marks a result as a random draw. Rejecting extreme draws would truncate the distribution. */
    record Draw() {}

    private final FittedProjection fitted;
    private final Function<FittedProjection, Result> resultOf;
    private JointNormal errors;

    ResponseError(FittedProjection fitted, Function<FittedProjection, Result> resultOf) {
        this.fitted = fitted;
        this.resultOf = resultOf;
    }

    @Override
    public String description() {
        return "The response is drawn from a normal distribution with its estimated covariance across horizons. Its size is measured by its sum over horizons. The response of temperature counts as known.";
    }

    @Override
    public Result at(double deviation, DoubleSupplier rest) {
        double sum = Arrays.stream(HorizonFit.response(FittedProjection.fromImpact(fitted.fits()), 0)
                        .estimates())
                .sum();
        return resultOf.apply(fitted.shifted(errors().draw(sum < 0 ? -deviation : deviation, rest)));
    }

    /** Worked out at the first draw, since most projections are never drawn. */
    private synchronized JointNormal errors() {
        if (errors == null) {
            errors = new JointNormal(HorizonFit.covariance(FittedProjection.fromImpact(fitted.fits()), 0));
        }
        return errors;
    }
}
