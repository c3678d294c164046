package org.isotherm.macro.projection;

import org.isotherm.numerics.BartlettKernel;
import org.isotherm.numerics.Checks;

/** How many lags the Bartlett kernel has at a horizon whose sample spans this many distinct years. */
@FunctionalInterface
public interface KernelLags {
    KernelLags AUTOMATIC = (_, years) -> BartlettKernel.automaticLags(years);

    /** Long enough for errors that overlap for as many years as the horizon. */
    KernelLags HORIZON = (horizon, _) -> Math.abs(horizon) + 1;

    int at(int horizon, int years);

    static KernelLags fixed(int lags) {
        new Checks().that(lags >= 0, "The kernel's lags cannot be negative.").orThrow();
        return (_, _) -> lags;
    }
}
