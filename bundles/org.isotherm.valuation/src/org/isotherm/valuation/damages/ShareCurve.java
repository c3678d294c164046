package org.isotherm.valuation.damages;

import java.util.List;
import org.isotherm.numerics.Diagnostic;

/** The share of output lost as a function of warming. */
@FunctionalInterface
public interface ShareCurve {
    /** A new array of shares, with NaN where the curve is undefined. {@code error} is standard normal. */
    double[] at(double[] degrees, double error);

    /** What readers should know when it is used over this range of warming. */
    default List<Diagnostic> listDiagnostics(double coolest, double warmest) {
        return List.of();
    }
}
