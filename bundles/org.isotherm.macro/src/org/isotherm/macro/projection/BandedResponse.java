package org.isotherm.macro.projection;

import org.isotherm.numerics.Confidence;

/** A response with a band that need not be symmetric. */
public record BandedResponse(Response response, Confidence level, double[] lower, double[] upper) {
    /** With the normal band of its standard errors. */
    public static BandedResponse normal(Response response, Confidence level) {
        return new BandedResponse(response, level, response.lower(level), response.upper(level));
    }
}
