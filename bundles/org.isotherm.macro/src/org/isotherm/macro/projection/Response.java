package org.isotherm.macro.projection;

import java.util.Arrays;
import org.isotherm.macro.panel.Cells;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Vectors;

/** An impulse response at horizons 0, 1, 2, and so on. A standard error that is not known is NaN. */
public record Response(double[] estimates, double[] errors) {
    public static Response withoutErrors(double[] estimates) {
        return new Response(estimates, Cells.constant(estimates.length, Double.NaN));
    }

    public Response upTo(int lastHorizon) {
        return new Response(Arrays.copyOf(estimates, lastHorizon + 1), Arrays.copyOf(errors, lastHorizon + 1));
    }

    public int length() {
        return estimates.length;
    }

    public Response scaled(double factor) {
        return new Response(Vectors.scaled(estimates, factor), Vectors.scaled(errors, Math.abs(factor)));
    }

    public double[] lower(Confidence level) {
        return shifted(-level.normalQuantile());
    }

    public double[] upper(Confidence level) {
        return shifted(level.normalQuantile());
    }

    private double[] shifted(double standardErrors) {
        double[] limit = estimates.clone();
        Vectors.addScaled(limit, standardErrors, errors);
        return limit;
    }
}
