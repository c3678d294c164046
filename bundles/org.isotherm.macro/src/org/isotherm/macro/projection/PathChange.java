package org.isotherm.macro.projection;

import java.util.Arrays;
import java.util.List;
import org.isotherm.macro.panel.Cells;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;

/**
 * Turns the response to one path of temperature into the response to another. It is a convolution, and so linear.
 *
 * @param shocks the sequence of estimated shocks that brings about the other path
 */
public record PathChange(double[] shocks) {
    /** To a target that is 0 past its end. */
    public static PathChange to(double[] target, double[] temperature) {
        double impact = impact(temperature);
        double[] shocks = Arrays.copyOf(target, temperature.length);
        for (int h = 0; h < shocks.length; h++) {
            for (int j = 0; j < h; j++) {
                shocks[h] -= temperature[h - j] * shocks[j];
            }
            shocks[h] /= impact;
            if (!(Math.abs(shocks[h]) < 1e50)) {
                throw new SolveException(
                        "The response of temperature is so small on impact that undoing it explodes at horizon " + h
                                + ".");
            }
        }
        return new PathChange(shocks);
    }

    /** To one degree that lasts one year. */
    public static PathChange transitory(double[] temperature) {
        return to(new double[] {1}, temperature);
    }

    /** To one degree that lasts. */
    public static PathChange permanent(double[] temperature) {
        return to(Cells.constant(temperature.length, 1), temperature);
    }

    /** Cumulates the response of a yearly change, and leaves that of a level as it is. */
    public static PathChange toLevels(Equation.Form form, int lastHorizon) {
        double[] shocks = Cells.constant(lastHorizon + 1, form == Equation.Form.DIFFERENCE ? 1 : 0);
        shocks[0] = 1;
        return new PathChange(shocks);
    }

    /** The response of temperature at horizon 0, which must not vanish. */
    public static double impact(double[] temperature) {
        if (!(Math.abs(temperature[0]) > 1e-12)) {
            throw new InputException(
                    "The shock does not move temperature on impact, so there is no response per degree.");
        }
        return temperature[0];
    }

    public double[] apply(double[] response) {
        return Vectors.convolve(response, shocks);
    }

    /**
     * For the first shock of these fits, with standard errors from its covariance across horizons. The path of
     * temperature counts as known.
     */
    public Response apply(List<HorizonFit> fits) {
        double[] response = HorizonFit.response(fits, 0).estimates();
        double[][] covariance = HorizonFit.covariance(fits, 0);
        double[] errors = new double[response.length];
        for (int h = 0; h < errors.length; h++) {
            double variance = 0;
            for (int i = 0; i <= h; i++) {
                for (int j = 0; j <= h; j++) {
                    variance += shocks[h - i] * shocks[h - j] * covariance[i][j];
                }
            }
            errors[h] = Math.sqrt(Math.max(0, variance));
        }
        return new Response(apply(response), errors);
    }
}
